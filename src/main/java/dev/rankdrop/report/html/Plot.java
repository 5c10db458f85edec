package dev.rankdrop.report.html;

import java.util.List;

/**
 * An SVG figure with two axes, drawn on in the axes' own units. It is styled by attributes alone,
 * so it looks the same in a page, a vector editor and a paper.
 */
final class Plot {
  /** A position in the axes' units. */
  record Spot(double x, double y) {}

  static final String INK = "#1f2937";
  static final String SOLID = "none";
  static final String DASHED = "6 4";
  static final String DOTTED = "1 4";

  private static final String GRID = "#e5e7eb";
  private static final double LEFT = 68;
  private static final double RIGHT = 16;
  private static final double TOP = 12;
  private static final double BOTTOM = 42;
  private static final double FONT_SIZE = 12;
  private static final double LEGEND_ROW = 18;
  private static final double LEGEND_SWATCH = 22;

  private final Axis across;
  private final Axis up;
  private final double width;
  private final double height;
  private final Element area;
  private final Element legend = Element.of("g");
  private double legendX = LEFT;
  private int legendRows;

  /** Starts a plot whose area inside the axes has the given size in pixels. */
  Plot(Axis across, Axis up, double width, double height) {
    this.across = across;
    this.up = up;
    this.width = width;
    this.height = height;
    // A nested svg element clips what leaves it.
    this.area = Element.of("svg").with("width", width).with("height", height);
  }

  static Element canvas(double width, double height, String description) {
    return Element.of("svg", Element.of("title", description))
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("viewBox", "0 0 " + Element.coordinate(width) + " " + Element.coordinate(height))
        .with("width", width)
        .with("height", height)
        .with("role", "img")
        .with("font-family", "Helvetica, Arial, sans-serif")
        .with("font-size", FONT_SIZE)
        .with("fill", INK);
  }

  static Element label(String text, double x, double y, String anchor) {
    return Element.of("text", text).with("x", x).with("y", y).with("text-anchor", anchor);
  }

  static Element box(double x, double y, double width, double height) {
    return Element.of("rect").with("x", x).with("y", y).with("width", width).with("height", height);
  }

  /** Draws polylines, each broken where a coordinate is not finite. */
  Element curves(List<List<Spot>> curves, String colour, String dashes) {
    var path = new StringBuilder();
    for (List<Spot> curve : curves) {
      boolean drawing = false;
      for (Spot spot : curve) {
        boolean finite = Double.isFinite(spot.x()) && Double.isFinite(spot.y());
        if (finite) {
          path.append(drawing ? 'L' : 'M').append(position(x(spot.x()), y(spot.y())));
        }
        drawing = finite;
      }
    }
    return draw(stroke(path.toString(), colour, dashes));
  }

  Element vertical(double at, String colour, String dashes) {
    return curves(
        List.of(List.of(new Spot(at, up.low()), new Spot(at, up.high()))), colour, dashes);
  }

  /** Shades the strip between two values of the horizontal axis. */
  Element strip(double from, double to, String colour) {
    return draw(
        box(x(from), 0, x(to) - x(from), height).with("fill", colour).with("fill-opacity", 0.2));
  }

  Element dot(Spot spot, double radius, String colour) {
    return draw(
        Element.of("circle")
            .with("cx", x(spot.x()))
            .with("cy", y(spot.y()))
            .with("r", radius)
            .with("fill", colour));
  }

  /** A dot that stands out from a curve, and explains itself under the pointer. */
  Element marker(Spot spot, String colour, String tooltip) {
    return dot(spot, 5, colour).with("stroke", "white").add(Element.of("title", tooltip));
  }

  /** Writes beside a spot, on the side that has more room. */
  Element annotate(Spot spot, String text, String colour) {
    boolean rightHalf = across.fraction(spot.x()) > 0.5;
    double baseline = Math.max(FONT_SIZE + 2, y(spot.y()) - 7);
    return draw(
        label(text, x(spot.x()) + (rightHalf ? -7 : 7), baseline, rightHalf ? "end" : "start")
            .with("fill", colour)
            .with("stroke", "white")
            .with("stroke-width", 3)
            .with("paint-order", "stroke"));
  }

  /** Adds an entry to the legend under the plot. */
  void explain(String text, String colour, String dashes) {
    double length = LEGEND_SWATCH + 0.55 * FONT_SIZE * text.length() + 2 * FONT_SIZE;
    if (legendRows == 0 || legendX + length > fullWidth()) {
      legendRows++;
      legendX = LEFT;
    }
    double baseline = TOP + height + BOTTOM + legendRows * LEGEND_ROW - 6;
    legend.add(
        stroke("M" + position(legendX, baseline - 4) + "h" + LEGEND_SWATCH, colour, dashes),
        label(text, legendX + LEGEND_SWATCH + 5, baseline, "start"));
    legendX += length;
  }

  double fullWidth() {
    return LEFT + width + RIGHT;
  }

  double fullHeight() {
    return TOP + height + BOTTOM + legendRows * LEGEND_ROW;
  }

  Element finish(String description) {
    Element frame = box(0, 0, width, height).with("fill", "none").with("stroke", INK);
    return canvas(fullWidth(), fullHeight(), description)
        .add(
            box(0, 0, fullWidth(), fullHeight()).with("fill", "white"),
            Element.of("g", horizontalAxis(), verticalAxis(), area, frame)
                .with("transform", "translate(" + position(LEFT, TOP) + ")"),
            legend);
  }

  private Element horizontalAxis() {
    Element axis = Element.of("g", label(across.title(), width / 2, height + 34, "middle"));
    for (double tick : across.ticks()) {
      axis.add(
          gridLine("M" + position(x(tick), 0) + "v" + height),
          label(across.label(tick), x(tick), height + 16, "middle"));
    }
    return axis;
  }

  /** A vertical axis without a title is one that means nothing, and gets no ticks. */
  private Element verticalAxis() {
    Element axis = Element.of("g");
    if (up.title().isEmpty()) {
      return axis;
    }
    axis.add(
        label(up.title(), -height / 2, FONT_SIZE - LEFT, "middle")
            .with("transform", "rotate(-90)"));
    for (double tick : up.ticks()) {
      axis.add(
          gridLine("M" + position(0, y(tick)) + "h" + width),
          label(up.label(tick), -6, y(tick) + 4, "end"));
    }
    return axis;
  }

  private Element draw(Element shape) {
    area.add(shape);
    return shape;
  }

  private static Element gridLine(String path) {
    return Element.of("path").with("d", path).with("stroke", GRID);
  }

  private static Element stroke(String path, String colour, String dashes) {
    return Element.of("path")
        .with("d", path)
        .with("fill", "none")
        .with("stroke", colour)
        .with("stroke-width", 1.8)
        .with("stroke-linejoin", "round")
        .with("stroke-linecap", "round")
        .with("stroke-dasharray", dashes);
  }

  private static String position(double x, double y) {
    return Element.coordinate(x) + " " + Element.coordinate(y);
  }

  private double x(double value) {
    return toTenths(width * across.fraction(value));
  }

  private double y(double value) {
    return toTenths(height * (1 - up.fraction(value)));
  }

  private static double toTenths(double pixels) {
    return Math.rint(10 * pixels) / 10;
  }
}
