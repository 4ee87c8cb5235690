#include "core/syntax/parser.h"

#include "core/base/limits.h"
#include "core/model/model.h"
#include "core/syntax/clause_parser.h"

#include <charconv>

namespace nestor::syntax {
namespace {

using enum TokenKind;

class Parser {
public:
    Parser(std::string_view text, Tree& tree, Reporter& reporter)
        : m_tree(tree)
        , m_reporter(reporter)
        , m_tokens(text, tree, reporter)
        , m_formulas(m_tokens)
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
            m_tokens.recover(TokenStream::Level::Declaration);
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
        m_tokens.mendKeyword(Type, Property);
        if (!opensDeclaration(m_tokens.kind())) {
            failAtStrayToken();
            return Invalid;
        }
        const TokenKind keyword = m_tokens.kind();
        const SourceRange start = m_tokens.take().range;
        switch (keyword) {
        case Type: openTypes(); break;
        case Enum: enumeration(); break;
        case Const: constants(); break;
        case Relation: relations(); break;
        case Init: initialFacts(); break;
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
        } else if (before == Type && sameLine && (m_tokens.kind() == LeftBrace || m_tokens.kind() == Equal)) {
            m_tokens.failExpecting(NESTOR_TEXT("core", "A 'type' is only a name. To list its values, write "
                                                       "'enum Name { a, b }'."));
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

    void openTypes()
    {
        do {
            m_tree.types.push_back({m_tokens.expectName()});
        } while (m_tokens.acceptComma());
    }

    /// `{ item, item, ... }`
    template <class ReadItem>
    void bracedList(const ReadItem& readItem)
    {
        const SourceRange opening = m_tokens.peek().range;
        m_tokens.expect(LeftBrace);
        for (bool more = m_tokens.kind() != RightBrace; more; more = m_tokens.acceptComma()) {
            readItem();
            if (m_tokens.kind() == And || m_tokens.kind() == Or)
                m_tokens.reinterpret(Comma);
        }
        if (m_tokens.kind() == Name)
            m_tokens.expect(Comma);
        m_tokens.close(RightBrace, opening);
    }

    void enumeration()
    {
        m_tree.types.push_back({m_tokens.expectName(), true});
        bracedList([&] { m_tree.constants.push_back({{m_tokens.expectName()}, m_tree.types.size() - 1}); });
    }

    void initialFacts()
    {
        bracedList([&] {
            if (m_tokens.kind() == Not)
                m_tokens.failExpecting(
                    NESTOR_TEXT("core", "A fact takes no '%1'. What 'init' does not list is false."));
            m_tree.initialFacts.push_back(m_formulas.application());
        });
    }

    void constants()
    {
        size_t untyped = m_tree.constants.size();
        do {
            m_tree.constants.push_back({{m_tokens.expectName()}});
            if (m_tokens.kind() == Comma && m_tokens.kind(1) == Colon)
                m_tokens.take();
            if (m_tokens.acceptTypeColon()) {
                for (const Identifier type = m_tokens.expectName(); untyped < m_tree.constants.size();
                     ++untyped)
                    m_tree.constants[untyped].binding.type = type;
            }
        } while (m_tokens.acceptComma());
    }

    void relations()
    {
        do {
            Signature relation{m_tokens.expectName()};
            if (m_tokens.accept(Slash))
                relation.parameters.resize(arity(relation.name));
            else if (m_tokens.kind() == LeftParen)
                columns(relation);
            relation.broken = m_tokens.failed();
            m_tree.relations.push_back(std::move(relation));
        } while (m_tokens.acceptComma());
    }

    void failAtArity(const Identifier& relation, SourceRange range)
    {
        m_tokens.fail(
            "limit-arity", range,
            sentence(
                NESTOR_TEXT("core", "The number of columns of '%1' must be from 0 to the arity limit of %2."),
                relation.text, maxArity));
    }

    size_t arity(const Identifier& relation)
    {
        if (m_tokens.kind() != Number) {
            m_tokens.failExpecting(NESTOR_TEXT("core", "Expected the number of columns, but found '%1'."));
            return 0;
        }
        const std::optional<size_t> count = numberUpTo(maxArity);
        if (!count) {
            failAtArity(relation, m_tokens.peek().range);
            return 0;
        }
        m_unnamedColumns += *count;
        if (m_unnamedColumns > maxImpliedItems) {
            m_tokens.fail(
                "limit-arity", m_tokens.peek().range,
                sentence(NESTOR_TEXT("core",
                                     "The relations have more than the limit of %1 unnamed columns in all."),
                         maxImpliedItems));
            return 0;
        }
        m_tokens.take();
        return *count;
    }

    void columns(Signature& relation)
    {
        const SourceRange opening = m_tokens.take().range;
        for (bool more = m_tokens.kind() != RightParen; more; more = m_tokens.acceptComma()) {
            if (relation.parameters.size() == maxArity) {
                failAtArity(relation.name, m_tokens.peek().range);
                break;
            }
            const bool anyWord = m_tokens.peek().word && !m_tokens.atOpener();
            Binding column{anyWord ? m_tokens.take() : m_tokens.expectName()};
            if (m_tokens.acceptTypeColon())
                column.type = m_tokens.expectName();
            relation.parameters.push_back(column);
        }
        m_tokens.close(RightParen, opening);
    }

    [[nodiscard]] std::optional<size_t> numberUpTo(size_t most) const
    {
        const std::string_view digits = m_tokens.spelling();
        size_t number = 0;
        const auto parsed = std::from_chars(digits.data(), digits.data() + digits.size(), number);
        const bool valid = m_tokens.kind() == Number && parsed.ec == std::errc() && number <= most;
        return valid && digits.size() < maxNameBytes ? std::optional(number) : std::nullopt;
    }

    void bound()
    {
        if (m_tokens.kind() == Equal || m_tokens.kind() == Colon)
            m_tokens.failExpecting(NESTOR_TEXT("core", "Remove the '%1', as in 'bound 3'."));
        const std::optional<size_t> number = numberUpTo(maxBound);
        const bool fraction =
            (m_tokens.kind(1) == Dot || m_tokens.kind(1) == Comma) && m_tokens.kind(2) == Number;
        if (!number || fraction) {
            m_tokens.fail("limit-bound",
                          m_tokens.kind() == Number ? m_tokens.peek().range : m_tokens.since(UINT32_MAX),
                          sentence(NESTOR_TEXT("core", "The bound must be a whole number from 0 to the limit "
                                                       "of %1."),
                                   maxBound));
            return;
        }
        const SourceRange range = m_tokens.take().range;
        if (m_tree.bound) {
            m_reporter.error("duplicate", range, NESTOR_TEXT("core", "The bound is already declared."));
            m_reporter.note(m_boundRange, sentence(NESTOR_TEXT("core", "The first declaration is here.")));
            return;
        }
        m_tree.bound = static_cast<int>(*number);
        m_boundRange = range;
    }

    void lifecycle()
    {
        do {
            const Identifier name = m_tokens.expectName();
            expectSeparator(Colon);
            m_tree.lifecycles.push_back({name, m_tokens.expectName()});
        } while (m_tokens.acceptComma());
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

    Tree& m_tree;
    Reporter& m_reporter;
    TokenStream m_tokens;
    FormulaParser m_formulas;
    SourceRange m_boundRange;
    bool m_lastFailed = false; ///< Of the last declaration.
    size_t m_unnamedColumns = 0;
};

} // namespace

Tree parseModel(std::string_view text, Reporter& reporter)
{
    Tree tree;
    Parser(text, tree, reporter).model();
    return tree;
}

Tree parseFormula(std::string_view text, Reporter& reporter)
{
    Tree tree;
    Parser(text, tree, reporter).loneFormula();
    return tree;
}

} // namespace nestor::syntax
