#include "core/syntax/parser.h"

#include "core/base/limits.h"
#include "core/model/data.h"
#include "core/syntax/clause_parser.h"
#include "core/syntax/data_parser.h"
#include "core/syntax/scenario_parser.h"

namespace nestor::syntax {
namespace {

using enum TokenKind;

class Parser {
public:
    /// Reads the file that starts at `begin` and ends with the text.
    Parser(std::string_view text, size_t begin, const Sources* sources, Tree& tree, Reporter& reporter)
        : m_sources(sources)
        , m_tree(tree)
        , m_reporter(reporter)
        , m_tokens(text, begin, tree, reporter)
        , m_formulas(m_tokens)
        , m_data(m_tokens, m_formulas, tree)
    {
    }

    void model()
    {
        if (m_tokens.kind() == End)
            m_tokens.recover(TokenStream::Level::Declaration);
        while (m_tokens.kind() != End) {
            const uint32_t begin = m_tokens.peek().range.begin;
            const TokenKind keyword = declaration();
            m_lastFailed = m_tokens.failed() || (keyword == Action && m_tree.actions.back().broken);
            m_tokens.recover(keyword == Scenario ? TokenStream::Level::Scenario
                                                 : TokenStream::Level::Declaration);
            m_tree.declarations.push_back({keyword, m_tokens.since(begin)});
        }
    }

    void loneFormula()
    {
        if (m_tokens.kind() == End)
            m_tokens.fail("syntax", {}, sentence(NESTOR_TEXT("core", "The query is empty.")));
        m_tree.formulas.push_back({.formula = m_formulas.wholeFormula()});
        if (m_tokens.kind() != End)
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected an operator such as 'and' before '%1'."));
        m_tokens.recover(TokenStream::Level::Declaration);
    }

private:
    /// Returns the keyword, or Invalid.
    TokenKind declaration()
    {
        if ((m_tokens.atWord("weak") || m_tokens.atWord("strong")) && m_tokens.kind(1) == Fair) {
            const Identifier strength = m_tokens.take();
            m_tokens.take();
            m_tokens.fail("syntax", m_tokens.since(strength.range.begin),
                          sentence(NESTOR_TEXT("core", "Write '%1' instead of '%2'."),
                                   "fair " + std::string(strength.text),
                                   std::string(strength.text) + " fair"));
            return Invalid;
        }
        m_tokens.mendKeyword(Entity, Property);
        if (!opensDeclaration(m_tokens.kind())) {
            failAtStrayToken();
            return Invalid;
        }
        const TokenKind keyword = m_tokens.kind();
        const SourceRange start = m_tokens.take().range;
        switch (keyword) {
        case Type: m_data.types(); break;
        case Enum: m_data.enumeration(); break;
        case Const: m_data.constants(); break;
        case Relation: m_data.relations(false); break;
        case Init: m_data.initialFacts(); break;
        case Entity: m_data.entity(false); break;
        case Given: return m_data.given();
        case Var: m_data.var(); break;
        case Param: m_data.parameters(); break;
        case Scenario: scenario(false); break;
        case Include: include(); break;
        case Diagram: diagram(); break;
        case Bound: bound(); break;
        case Lifecycle: lifecycle(); break;
        case Query: query(); break;
        case Fair: fairActions(m_tree.fairness); break;
        case Bulk: m_tokens.expect(Action); [[fallthrough]];
        case Action: action(start.begin, keyword == Bulk); return Action;
        case Expect: return expectedFailure();
        default: namedFormula(keyword, false);
        }
        return keyword;
    }

    void failAtStrayToken()
    {
        const TokenKind before = m_tree.declarations.empty() ? End : m_tree.declarations.back().keyword;
        const bool sameLine = !m_tokens.peek().startsLine;
        m_tokens.resumeUnit();
        if (before == Action)
            m_tree.actions.back().broken = true; // It may have been closed too early.
        if (m_lastFailed && before == Action) {
            m_tokens.giveUp();
        } else if (before == Type && sameLine && m_tokens.kind() == LeftBrace) {
            m_data.failAtListedValues();
        } else if (m_tokens.atWord("include") || m_tokens.atWord("diagram") || m_tokens.atWord("import")) {
            m_tree.lacksFile = true;
            m_tokens.failExpecting(NESTOR_TEXT("core", "Name a file in double quotes, as in '%2 \"name\"'."),
                                   spellingOf(m_tokens.atWord("diagram") ? Diagram : Include));
        } else if (m_tokens.atWord("given")) {
            m_tokens.failExpecting(NESTOR_TEXT("core", "Only a 'relation' or an 'entity' can be '%1'."));
        } else if (opensClause(m_tokens.kind())) {
            m_tokens.fail("syntax", m_tokens.peek().range,
                          sentence(NESTOR_TEXT("core", "'%1' belongs between the braces of an action."),
                                   m_tokens.spelling()));
        } else if (m_tokens.kind() == Name && (before == Type || before == Const || before == Relation)
                   && m_tokens.kind(1) != Name) {
            m_tokens.expect(Comma);
        } else {
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a declaration such as 'relation', 'action' "
                                                       "or 'invariant', but found '%1'."));
        }
    }

    void bound()
    {
        if (m_tokens.kind() == Equal || m_tokens.kind() == Colon)
            m_tokens.failExpecting(NESTOR_TEXT("core", "Remove the '%1', as in 'bound 3'."));
        const std::optional<size_t> number = m_tokens.numberUpTo(maxBound);
        const bool fraction =
            (m_tokens.kind(1) == Dot || m_tokens.kind(1) == Comma) && m_tokens.kind(2) == Number;
        if (!number || fraction) {
            const size_t digits = m_tokens.kind() == Minus ? 1 : 0;
            m_tokens.fail("limit-bound",
                          m_tokens.kind(digits) == Number
                              ? SourceRange{m_tokens.peek().range.begin, m_tokens.peek(digits).range.end}
                              : m_tokens.since(UINT32_MAX),
                          sentence(NESTOR_TEXT("core", "The bound must be a whole number from 0 to the limit "
                                                       "of %1."),
                                   maxBound));
            return;
        }
        const SourceRange range = m_tokens.take().range;
        if (m_tree.bound) {
            m_reporter.error("duplicate", range, NESTOR_TEXT("core", "The bound is already declared."));
            m_reporter.note(m_tree.boundRange,
                            sentence(NESTOR_TEXT("core", "The first declaration is here.")));
            return;
        }
        m_tree.bound = static_cast<int>(*number);
        m_tree.boundRange = range;
    }

    void lifecycle()
    {
        do {
            LifecycleDeclaration declared;
            if (m_tokens.kind(1) != Dot) {
                declared.name = m_tokens.expectName();
                expectSeparator(Colon);
            }
            declared.relation = m_tokens.expectName();
            if (m_tokens.accept(Dot))
                declared.field = m_tokens.expectWord();
            m_tree.lifecycles.push_back(declared);
        } while (m_tokens.acceptComma());
    }

    void include()
    {
        if (m_tokens.kind() != String) {
            m_tree.lacksFile = true;
            m_tokens.failExpecting(NESTOR_TEXT("core", "Name a file in double quotes, as in '%2 \"name\"'."),
                                   spellingOf(Include));
        }
        const uint32_t place = m_tokens.take().range.begin;
        if (m_sources && m_sources->files.contains(place)) {
            const auto [begin, end] = m_sources->files.at(place);
            Parser(std::string_view(m_sources->text).substr(0, end), begin, m_sources, m_tree, m_reporter)
                .model();
        }
    }

    void diagram()
    {
        if (m_tokens.kind() != String || m_tokens.peek().flaw != Flaw::None) {
            m_tokens.failExpecting(NESTOR_TEXT("core", "Name a file in double quotes, as in '%2 \"name\"'."),
                                   spellingOf(Diagram));
            return;
        }
        const Identifier name = m_tokens.take();
        if (m_tree.diagram) {
            m_reporter.error("duplicate", name.range,
                             NESTOR_TEXT("core", "The diagram is already declared."));
            m_reporter.note(m_tree.diagram->range,
                            sentence(NESTOR_TEXT("core", "The first declaration is here.")));
        } else {
            m_tree.diagram = {contentsOf(name.text), name.range};
        }
    }

    Signature signature()
    {
        Signature result{m_tokens.expectName()};
        if (m_tokens.kind() == LeftParen) {
            const SourceRange opening = m_tokens.take().range;
            if (m_tokens.kind() != RightParen)
                result.parameters = m_formulas.variables();
            m_tokens.close(RightParen, opening);
        }
        result.broken = m_tokens.failed();
        return result;
    }

    /// Expects one of ':' and '=', which are easily mixed up.
    void expectSeparator(TokenKind wanted)
    {
        if (m_tokens.kind() == (wanted == Colon ? Equal : Colon))
            m_tokens.reinterpret(wanted);
        m_tokens.expect(wanted);
    }

    void query()
    {
        Signature head = signature();
        expectSeparator(Equal);
        m_tree.queries.push_back({std::move(head), m_formulas.wholeFormula()});
    }

    void action(uint32_t begin, bool bulk)
    {
        const size_t errors = m_reporter.errorCount();
        ActionDeclaration declared{signature(), bulk};
        ClauseParser clauses(m_tokens, m_tree.clauses);
        declared.clauses = clauses.body();
        declared.broken = m_tokens.failed() || clauses.skipped() || m_reporter.errorCount() > errors;
        declared.range = m_tokens.since(begin);
        m_tree.actions.push_back(std::move(declared));
    }

    void fairActions(std::vector<FairAction>& list)
    {
        if (!m_tokens.atWord("weak") && !m_tokens.atWord("strong"))
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected 'weak' or 'strong' before '%1'."));
        bool strong = false;
        bool first = true;
        do {
            const bool strength = m_tokens.atWord("weak") || m_tokens.atWord("strong");
            if (strength && (first || m_tokens.atName(1)))
                strong = m_tokens.take().text == "strong";
            list.push_back({m_tokens.expectName(), strong});
            first = false;
            if (m_tokens.kind() == LeftParen)
                m_tokens.failExpecting(NESTOR_TEXT(
                    "core", "Fairness is for every instance of an action. Write its name alone."));
            else if (m_tokens.kind() == And)
                m_tokens.reinterpret(Comma);
        } while (m_tokens.acceptComma());
    }

    TokenKind expectedFailure()
    {
        if (!m_tokens.acceptWord("fail"))
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected '%2' before '%1'."), "fail");
        if (m_tokens.atWord(misfitCheckName)) {
            m_tree.expectedMisfit = m_tokens.take().range;
            return Invariant;
        }
        if (m_tokens.accept(Scenario)) {
            scenario(true);
            return Scenario;
        }
        m_tokens.mendKeyword(Invariant, Property);
        const TokenKind keyword = m_tokens.kind();
        if (!isBetween(keyword, Invariant, Property)) {
            m_tokens.failExpecting(
                NESTOR_TEXT("core", "Expected 'invariant', 'reachable' or 'property', but found '%1'."));
            return Invariant;
        }
        m_tokens.take();
        namedFormula(keyword, true);
        return keyword;
    }

    void scenario(bool expectFail)
    {
        FormulaDeclaration declared{Scenario, m_tokens.expectName(), expectFail};
        declared.scenario = parseScenario(m_tokens, m_tree.clauses);
        m_tree.formulas.push_back(std::move(declared));
    }

    void namedFormula(TokenKind keyword, bool expectFail)
    {
        FormulaDeclaration declared{.keyword = keyword, .expectFail = expectFail};
        const TokenKind second = m_tokens.kind(1);
        if (m_tokens.kind() == Name && second == LeftParen && m_formulas.kindAfterTermList(1) == Colon)
            m_tokens.failExpecting(
                NESTOR_TEXT("core", "'%1' cannot have parameters. Start its formula with 'forall' instead."));
        if (m_tokens.kind() == Colon
            || (startsFormula(m_tokens.kind()) && second != Colon
                && (m_tokens.kind() != Name || second == LeftParen))) {
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected a name before '%1', as in '%2 name: ...'."),
                                   spellingOf(keyword));
        }
        declared.name = m_tokens.expectName();
        if (keyword != Property && m_tokens.atWord("under"))
            m_tokens.failExpecting(NESTOR_TEXT("core", "Only a property can be checked '%1' fairness."));
        if (m_tokens.acceptWord("under"))
            fairActions(declared.fairness);
        expectSeparator(Colon);
        declared.formula = m_formulas.wholeFormula();
        m_tree.formulas.push_back(std::move(declared));
    }

    const Sources* m_sources; ///< Null if the text is read by itself.
    Tree& m_tree;
    Reporter& m_reporter;
    TokenStream m_tokens;
    FormulaParser m_formulas;
    DataParser m_data;
    bool m_lastFailed = false; ///< Of the last declaration.
};

} // namespace

Tree parseModel(std::string_view text, Reporter& reporter)
{
    Tree tree;
    Parser(text, 0, nullptr, tree, reporter).model();
    return tree;
}

Tree parseModel(const Sources& sources, Reporter& reporter)
{
    Tree tree;
    tree.lacksFile = sources.lacksFile;
    Parser(std::string_view(sources.text).substr(0, sources.ownSize), 0, &sources, tree, reporter).model();
    for (std::vector<Extent>* extents : {&tree.declarations, &tree.clauses})
        std::ranges::sort(*extents, {}, &Extent::range);
    return tree;
}

Tree parseFormula(std::string_view text, Reporter& reporter)
{
    Tree tree;
    Parser(text, 0, nullptr, tree, reporter).loneFormula();
    return tree;
}

} // namespace nestor::syntax
