package dev.rankdrop.structure;

import java.util.Arrays;

/**
 * The canonical offsets that a block has when it stands alone.
 *
 * @param c in the order of the block's rows
 * @param d in the order of the block's columns
 */
public record LocalOffsets(Block block, int[] c, int[] d) {
  /** Those of a fine block, which are the global ones less its lead time. */
  public static LocalOffsets ofFine(Structure structure, Block block) {
    int lead = structure.leadTime(block);
    int[] c = new int[block.size()];
    int[] d = new int[block.size()];
    Arrays.setAll(c, i -> structure.c(block.rows()[i]) - lead);
    Arrays.setAll(d, j -> structure.d(block.columns()[j]) - lead);
    return new LocalOffsets(block, c, d);
  }

  /** Those of a coarse block, within which the lead time may vary. */
  public static LocalOffsets ofCoarse(Structure structure, Block block) {
    SparsityPattern pattern = structure.signature().pattern();
    Signature.Builder alone = new Signature.Builder(block.size());
    for (int row : block.rows()) {
      for (int entry = pattern.start(row); entry < pattern.end(row); entry++) {
        int position = Arrays.binarySearch(block.columns(), pattern.column(entry));
        if (position >= 0) {
          alone.add(position, structure.signature().orderAt(entry));
        }
      }
      alone.endRow();
    }
    Offsets offsets = Pantelides.whole(alone.build(), new int[block.size()]);
    return new LocalOffsets(block, offsets.c(), offsets.d());
  }

  /** The global offset less the local one, for each of the block's equations. */
  public int[] leadTimes(Structure structure) {
    int[] leads = new int[c.length];
    Arrays.setAll(leads, i -> structure.c(block.rows()[i]) - c[i]);
    return leads;
  }
}
