#include "app/cli/inputs.h"
#include "core/automata/automaton_text.h"
#include "core/automata/ltl_text.h"
#include "core/automata/translate.h"
#include "core/base/supervision.h"
#include "core/engine/bounded/property/word_view.h"
#include "core/text/encoding.h"
#include "core/text/render.h"

namespace nestor::cli {
namespace {

struct NamedWordFormula {
    std::string name;
    WordFormula formula;
    std::vector<std::string> propositions;
};

NamedWordFormula formulaOfText(const std::string& argument, WordFormulas& formulas, const Console& console)
{
    const SourceFile source{"<formula>", decodeText(argument).text};
    ParsedLtl parsed = parseLtl(source.text, formulas);
    if (parsed.error)
        throw BadInput(locatedError(source, parsed.error->range, parsed.error->message, console.errorColour));
    return {source.text, parsed.formula, std::move(parsed.propositions)};
}

NamedWordFormula formulaOfCheck(const Arguments& arguments, WordFormulas& formulas, Budget& budget,
                                const Console& console)
{
    const ModelFile file = readModel(arguments, console);
    const CheckId check = theSelectedCheck(file.model, arguments);
    std::optional<WordView> view = wordView(file.model, check, budget);
    const Check& declared = file.model.checks[check];
    if (!view) {
        const Message message{
            "'%1' has a run-wide data quantifier inside, and no word automaton can follow a value.",
            {declared.name}};
        throw BadInput(renderDiagnostics(file.sources(), {{.message = message, .range = declared.range}},
                                         {.colour = console.errorColour}));
    }
    std::string name = declared.name;
    for (const VariableId parameter : view->parameters)
        name += (parameter == view->parameters.front() ? ", of one " : " and ")
                + file.model.variables[parameter].name;
    formulas = std::move(view->formulas);
    return {std::move(name), view->formula, std::move(view->propositionNames)};
}

bool wantsDot(const Arguments& arguments)
{
    const std::string format = arguments.text("--format").value_or(arguments.has("--dot") ? "dot" : "hoa");
    if (format != "hoa" && format != "dot")
        throw BadUsage("--format takes hoa or dot, not '" + format + "'.");
    if (arguments.has(format == "dot" ? "--hoa" : "--dot"))
        throw BadUsage("Choose one format.");
    return format == "dot";
}

int runAutomaton(const Arguments& arguments, const Console& console)
{
    const auto write = wantsDot(arguments) ? toDot : toHoa;
    if (arguments.has("--ltl") ? arguments.has("MODEL") || arguments.has("--only") : !arguments.has("MODEL"))
        throw BadUsage("Give either MODEL with --only NAME, or --ltl FORMULA.");
    Budget budget(limitsOf(arguments), console.stop);
    WordFormulas formulas;
    NamedWordFormula subject = arguments.has("--ltl")
                                   ? formulaOfText(*arguments.text("--ltl"), formulas, console)
                                   : formulaOfCheck(arguments, formulas, budget, console);
    if (arguments.has("--negate"))
        subject = {"!(" + subject.name + ')', WordFormulas::negation(subject.formula), subject.propositions};
    console.out << supervised(budget.rest(), console.stop,
                              [write, subject, formulas = std::move(formulas)](Budget& rest) mutable {
                                  return write(translate(formulas, subject.formula, rest), subject.name,
                                               subject.propositions, rest);
                              });
    return exitSuccess;
}

} // namespace

Command automatonCommand()
{
    return {"automaton", "Print the Büchi automaton of a check or an LTL formula",
            "nestor automaton --ltl 'G(a -> F b)' --dot",
            withLimitOptions(
                {{.name = "MODEL", .help = "A .dms file, unless --ltl is given", .omissible = true},
                 setOption(),
                 {"--only", "NAME", "The check; its leading data quantifiers are left out"},
                 {"--ltl", "FORMULA", "LTL as Spot writes it, with the past operators Y, O, H and S"},
                 {"--negate", "", "Take the negation, whose words are the counterexamples"},
                 {"--format", "hoa|dot", "Hanoi Omega-Automata (the default) or Graphviz"},
                 {"--hoa", "", "Short for --format hoa"},
                 {"--dot", "", "Short for --format dot"}}),
            runAutomaton};
}

} // namespace nestor::cli
