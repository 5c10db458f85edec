package dev.rankdrop.reduce;

import dev.rankdrop.analysis.Analysis;
import dev.rankdrop.analysis.AnalysisOptions;
import dev.rankdrop.analysis.Analyzer;
import dev.rankdrop.analysis.start.Start;
import dev.rankdrop.analysis.start.Starts;
import dev.rankdrop.format.ModelReader;
import dev.rankdrop.homotopy.expression.Symbol;
import dev.rankdrop.model.Model;
import dev.rankdrop.structure.CaseModels;
import java.util.List;

/** A model, analysed once, from which tests take as many reductions as they like. */
record Reductions(Model model, Analysis analysis, Start start) {
  static Reductions of(String name) {
    return of(CaseModels.read(name));
  }

  static Reductions parse(String text) {
    return of(ModelReader.parse(text));
  }

  static Reductions of(Model model) {
    Analysis analysis =
        Analyzer.analyze(
            model, AnalysisOptions.defaults().withCharacteristics(AnalysisOptions.When.NEVER));
    return new Reductions(model, analysis, Starts.find(analysis).preferred().get(0));
  }

  Reduction by(Repair repair) {
    return new Reducer(model, analysis, start).reduce(repair, List.of());
  }

  Reduction in(Form form) {
    return new Reducer(model, analysis, start).reduce(Repair.AUTO, List.of(form));
  }

  /** The names of the variables that a reduction added. */
  List<String> added(Reduction reduction) {
    return reduction.model().variables().stream()
        .skip(model.variables().size())
        .map(Symbol::name)
        .toList();
  }
}
