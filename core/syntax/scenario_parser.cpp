#include "core/syntax/scenario_parser.h"

namespace nestor::syntax {
namespace {

using enum TokenKind;

void readGiven(TokenStream& tokens, FormulaParser& formulas, WrittenScenario& scenario)
{
    do {
        if (tokens.kind(1) != Colon) {
            scenario.givenFacts.push_back(formulas.application());
            continue;
        }
        Binding value{tokens.expectName()};
        tokens.take();
        value.type = formulas.type();
        if (tokens.kind() == LeftBrace)
            value.fields = formulas.fieldValues();
        scenario.givenValues.push_back(std::move(value));
    } while (tokens.acceptComma());
}

WrittenLine readStep(TokenStream& tokens, FormulaParser& formulas)
{
    if (tokens.kind() != Name)
        tokens.failExpecting(
            NESTOR_TEXT("core", "Expected an action, 'expect' or the closing '}', but found '%1'."));
    WrittenLine line{.expression = formulas.application()};
    if (tokens.accept(Implies)) {
        std::vector<Identifier>& fresh = line.fresh.emplace();
        do {
            fresh.push_back(tokens.kind() == Wildcard ? tokens.take() : tokens.expectName());
        } while (tokens.acceptComma());
    }
    if (tokens.accept(Input)) {
        do {
            line.inputs.push_back(formulas.term());
        } while (tokens.acceptComma());
    }
    return line;
}

} // namespace

WrittenScenario parseScenario(TokenStream& tokens, std::vector<Extent>& extents)
{
    FormulaParser formulas(tokens);
    WrittenScenario scenario;
    const SourceRange opening = tokens.peek().range;
    tokens.expect(LeftBrace);
    while (
        tokens.kind() != RightBrace && tokens.kind() != End
        && (!opensDeclaration(tokens.kind()) || (tokens.kind() == Expect && !tokens.atExpectedFailure()))) {
        const uint32_t begin = tokens.peek().range.begin;
        TokenKind keyword = Action;
        if (scenario.lines.empty() && tokens.kind(1) == Name && tokens.acceptWord("given")) {
            keyword = Given;
            readGiven(tokens, formulas, scenario);
        } else if (tokens.accept(Expect)) {
            keyword = Expect;
            scenario.lines.push_back({true, formulas.formulaBeforeName()});
        } else {
            scenario.lines.push_back(readStep(tokens, formulas));
        }
        if (keyword != Given)
            scenario.lines.back().range = tokens.since(begin);
        extents.push_back({keyword, tokens.since(begin)});
    }
    tokens.close(RightBrace, opening);
    return scenario;
}

} // namespace nestor::syntax
