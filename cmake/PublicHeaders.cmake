# The headers below `core` that are installed. tests/layers holds this list to docs/install.md, and sees that
# none of them includes another header of ours.
set(publicHeaders
    text/encoding.h typing/load.h typing/load_options.h base/diagnostic.h text/render.h
    typing/model_files.h text/source_map.h text/line_map.h
    model/model.h model/formula.h model/ids.h model/trace.h model/build.h model/walk.h model/kinds.h
    model/scenario.h model/effect_forms.h model/print.h model/formula_printer.h
    base/budget.h base/message.h base/source_range.h
    check/checker.h check/result.h check/explore.h check/activity.h check/survey.h check/unbounded.h
    check/loop.h lifecycle/lifecycles.h
    check/prover.h check/proof.h
    semantics/database.h semantics/steps.h semantics/next_steps.h semantics/replay.h semantics/evaluate.h
    semantics/names.h semantics/term_value.h semantics/catalogue.h semantics/scenario_run.h
    nested/encoding.h nested/run_word.h nested/run_word_text.h
    lowering/lower.h import/import.h
    report/report.h report/wording.h report/account.h report/conclusion.h report/explanation.h report/growth.h
    report/changes.h report/tables.h
    formats/results_json.h formats/trace_json.h
    export/html.h export/junit.h export/traces.h
    engine/obstacle.h engine/reductions.h import/common/options.h json/json.h lifecycle/written.h nested/nesting.h
    syntax/diagnostic.h report/json.h report/results_json.h report/trace_json.h
)
