#include "core/editing/completion.h"

#include "core/editing/cursor_context.h"
#include "core/editing/signature.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <functional>
#include <span>
#include <unordered_set>

namespace nestor {
namespace {

using syntax::TokenKind;

/// Stands in for the word at the cursor while the text is analysed, so that scopes reach up to it.
constexpr std::string_view standIn = "cursor__";

class Completer {
public:
    Completer(std::string_view text, SourceRange word)
        : m_cursor(text.substr(0, word.begin))
        , m_prefix(asciiLowerCase(composed(syntax::textOf(text, word))))
        , m_offset(word.begin)
    {
        if (!m_cursor.inComment)
            m_model = analyse(std::string(text).replace(word.begin, word.end - word.begin, standIn)).model;
    }

    std::vector<Completion> run()
    {
        if (m_cursor.inComment)
            return {};
        findVariables();
        if (m_cursor.inHead)
            completeHead();
        else if (m_cursor.inBinder)
            completeBinder();
        else
            completeBody();
        m_items.insert(m_items.end(), m_words.begin(), m_words.end());
        return std::move(m_items);
    }

private:
    [[nodiscard]] bool inProperty() const
    {
        return m_cursor.declaration == TokenKind::Property || m_cursor.declaration == TokenKind::Assume;
    }

    [[nodiscard]] bool afterItem() const
    {
        const TokenKind last = m_cursor.last;
        return last == TokenKind::Name || last == TokenKind::Number || last == TokenKind::RightParen
               || last == TokenKind::RightBrace || last == TokenKind::True || last == TokenKind::False;
    }

    /// Innermost first, without the ones that those hide.
    void findVariables()
    {
        const auto addAll = [&](const std::vector<VariableId>& variables) {
            m_variables.insert(m_variables.end(), variables.rbegin(), variables.rend());
        };
        const auto isCurrent = [&](SourceRange name) {
            return name.begin >= m_cursor.declarationStart && name.begin < m_offset;
        };
        const auto surrounds = [&](SourceRange range) {
            return range.begin <= m_offset && m_offset < range.end;
        };
        for (const Query& query : m_model.queries) {
            if (isCurrent(query.range))
                addAll(query.parameters);
        }
        for (const Action& action : m_model.actions) {
            if (!isCurrent(action.range))
                continue;
            addAll(action.parameters);
            const bool adding = m_cursor.clause == TokenKind::Add || m_cursor.clause == TokenKind::Set;
            for (const NewVariable& created : adding ? action.newVariables : std::span<const NewVariable>())
                m_variables.push_back(created.variable);
            for (const Effect& effect : action.effects) {
                if (surrounds(effect.range))
                    addAll(effect.variables);
            }
        }
        for (const Formula* quantifier : writtenQuantifiers(m_model)) {
            if (surrounds(quantifier->range))
                addAll(quantifier->variables);
        }
        std::ranges::reverse(m_variables);
        std::unordered_set<std::string_view> names{"_"};
        std::erase_if(m_variables,
                      [&](VariableId id) { return !names.insert(m_model.variables[id].name).second; });
    }

    [[nodiscard]] bool matches(std::string_view candidate) const
    {
        return !candidate.empty() && asciiLowerCase(candidate).starts_with(m_prefix)
               && !candidate.starts_with(standIn);
    }

    void offer(Symbol symbol)
    {
        if (const std::string& name = nameOf(m_model, symbol); matches(name))
            m_items.push_back({name, symbol.kind, signatureOf(m_model, symbol)});
    }

    void offerAll(SymbolKind kind, size_t count, const std::function<bool(int)>& fits = {})
    {
        for (int id = 0; id < static_cast<int>(count); ++id) {
            if (!fits || fits(id))
                offer({kind, id});
        }
    }

    void offerWords(const std::vector<std::string_view>& words)
    {
        for (const std::string_view word : words) {
            if (matches(word))
                m_words.push_back({std::string(word)});
        }
    }

    /// What may follow a finished declaration or clause.
    void offerOpeners()
    {
        if (m_cursor.braces == 0)
            offerWords(syntax::spellingsBetween(TokenKind::Type, TokenKind::Property));
        else if (m_cursor.declaration == TokenKind::Action && m_cursor.braces == 1)
            offerWords(syntax::spellingsBetween(TokenKind::Fresh, TokenKind::If));
        else if (m_cursor.declaration == TokenKind::Action)
            offerWords({"del", "add", "set"});
    }

    /// Variables and constants that may be of this sort and type.
    void offerTerms(Sort sort, TypeId type = unknownType)
    {
        const auto fits = [&](TypeId other) {
            return type == unknownType || other == unknownType || other == type;
        };
        for (const VariableId id : m_variables) {
            const Variable& variable = m_model.variables[id];
            const bool undecided = variable.sort == Sort::Data && !isConstrained(id);
            if (undecided || (variable.sort == sort && (sort != Sort::Data || fits(variable.type))))
                offer({SymbolKind::Variable, id});
        }
        if (sort == Sort::Data) {
            offerAll(SymbolKind::Constant, m_model.constants.size(),
                     [&](ConstantId id) { return fits(m_model.constants[id].type); });
        }
    }

    [[nodiscard]] bool isConstrained(VariableId id) const
    {
        const TypeId type = m_model.variables[id].type;
        return type != unknownType && m_model.types[type].name != "Value";
    }

    void completeHead()
    {
        const TokenKind declaration = m_cursor.declaration;
        const bool listsNames = syntax::isBetween(declaration, TokenKind::Type, TokenKind::Bound);
        if (m_cursor.inFairness)
            completeFairness();
        else if (m_cursor.last == TokenKind::Colon)
            offerAll(SymbolKind::Type, m_model.types.size());
        else if (declaration == TokenKind::Bulk)
            offerWords({"action"});
        else if (m_cursor.last == TokenKind::Expect)
            offerWords({"fail"});
        else if (declaration == TokenKind::Expect)
            offerWords({"invariant", "reachable", "property"});
        else if (declaration == TokenKind::Property && afterItem())
            offerWords({"under"});
        else if (listsNames && afterItem() && m_cursor.parentheses.empty())
            offerOpeners();
    }

    void completeFairness()
    {
        const bool afterComma = m_cursor.last == TokenKind::Comma;
        if (afterComma || m_cursor.lastText == "weak" || m_cursor.lastText == "strong")
            offerAll(SymbolKind::Action, m_model.actions.size());
        else if (m_cursor.declaration == TokenKind::Fair && afterItem())
            offerOpeners();
        if (afterComma || m_cursor.last == TokenKind::Fair || m_cursor.lastText == "under")
            offerWords({"weak", "strong"});
    }

    void completeBinder()
    {
        if (m_cursor.last == TokenKind::Colon) {
            offerAll(SymbolKind::Type, m_model.types.size());
            if (inProperty())
                offerWords({"pos", "set"});
        } else if (m_cursor.last == TokenKind::Fresh) {
            offerWords({"overlapping"});
        } else if (afterItem() && m_cursor.clause == TokenKind::For) {
            offerWords({"when"});
        } else if (afterItem() && m_cursor.lastText != "overlapping"
                   && (m_cursor.clause == TokenKind::Fresh || m_cursor.clause == TokenKind::Input)) {
            offerOpeners();
        }
    }

    void completeBody()
    {
        const TokenKind declaration = m_cursor.declaration;
        const TokenKind clause = m_cursor.clause;
        if (!m_cursor.parentheses.empty() && !m_cursor.parentheses.back().callee.empty()) {
            if (!afterItem())
                completeArgument(m_cursor.parentheses.back());
        } else if (declaration == TokenKind::Lifecycle && !afterItem()) {
            offerAll(SymbolKind::Relation, m_model.relations.size(),
                     [&](RelationId id) { return m_model.relations[id].columns.size() == 2; });
        } else if ((declaration == TokenKind::Init && m_cursor.braces > 0)
                   || syntax::isBetween(clause, TokenKind::Del, TokenKind::Set)) {
            afterItem() ? offerOpeners() : offerAll(SymbolKind::Relation, m_model.relations.size());
        } else if (clause == TokenKind::When || clause == TokenKind::If || declaration == TokenKind::Query
                   || syntax::isBetween(declaration, TokenKind::Constraint, TokenKind::Property)) {
            completeFormula();
        } else {
            offerOpeners();
        }
    }

    void completeFormula()
    {
        if (m_cursor.lastText == "enabled" || m_cursor.lastText == "fires") {
            offerAll(SymbolKind::Action, m_model.actions.size());
        } else if (m_cursor.last == TokenKind::Equal || m_cursor.last == TokenKind::NotEqual) {
            offerTermsLike(composed(m_cursor.textBeforeLast));
        } else if (m_cursor.last == TokenKind::In || (inProperty() && m_cursor.lastText == "in")) {
            offerTerms(Sort::Set);
        } else if (m_cursor.last == TokenKind::At || syntax::isComparison(m_cursor.last)) {
            offerTerms(Sort::Position);
        } else if (afterItem()) {
            offerWords({"and", "or"});
            if (inProperty())
                offerWords(syntax::temporalSpellings(syntax::LexicalRole::Infix));
            if (m_cursor.parentheses.empty() && m_cursor.clause != TokenKind::If)
                offerOpeners();
        } else {
            offerOperands();
        }
    }

    void offerOperands()
    {
        offerAll(SymbolKind::Relation, m_model.relations.size());
        offerAll(SymbolKind::Query, m_model.queries.size());
        for (const VariableId id : m_variables)
            offer({SymbolKind::Variable, id});
        offerWords({"not", "forall", "exists", "distinct", "active", "true", "false"});
        if (m_cursor.declaration != TokenKind::Action && m_cursor.declaration != TokenKind::Constraint)
            offerWords({"enabled", "deadlock"});
        if (inProperty()) {
            offerWords(syntax::temporalSpellings(syntax::LexicalRole::Prefix));
            offerWords({"fires", "first", "succ"});
        }
    }

    void offerTermsLike(std::string_view name)
    {
        for (const VariableId id : m_variables) {
            const Variable& variable = m_model.variables[id];
            if (variable.name == name) {
                offerTerms(variable.sort, isConstrained(id) ? variable.type : unknownType);
                return;
            }
        }
        const std::optional<ConstantId> constant = findByName(m_model.constants, name);
        offerTerms(Sort::Data, constant ? m_model.constants[*constant].type : unknownType);
    }

    void completeArgument(const CursorContext::OpenParenthesis& call)
    {
        const std::string name = composed(call.callee);
        const auto offerParameter = [&](const std::vector<VariableId>& parameters) {
            if (call.commas < parameters.size())
                offerTerms(Sort::Data, m_model.variables[parameters[call.commas]].type);
        };
        if (const auto action = findByName(m_model.actions, name); action && call.ofAction) {
            offerParameter(m_model.actions[*action].parameters);
        } else if (const auto query = findByName(m_model.queries, name)) {
            offerParameter(m_model.queries[*query].parameters);
        } else if (const auto relation = findByName(m_model.relations, name)) {
            const std::vector<Column>& columns = m_model.relations[*relation].columns;
            if (call.commas < columns.size())
                offerTerms(Sort::Data, columns[call.commas].type);
        } else {
            offerTerms(name == "first" || name == "succ" ? Sort::Position : Sort::Data);
        }
    }

    CursorContext m_cursor;
    std::string m_prefix;
    uint32_t m_offset;
    Model m_model;
    std::vector<VariableId> m_variables;
    std::vector<Completion> m_items;
    std::vector<Completion> m_words;
};

} // namespace

uint32_t startOfWord(std::string_view text, size_t offset)
{
    while (offset > 0) {
        size_t previous = offset - 1;
        while (previous > 0 && isContinuationByte(text[previous]))
            --previous;
        if (!isNameCharacter(characterAt(text, previous).code))
            break;
        offset = previous;
    }
    return static_cast<uint32_t>(offset);
}

Completions complete(std::string_view text, size_t offset)
{
    offset = std::min(offset, text.size());
    const SourceRange word{startOfWord(text, offset), static_cast<uint32_t>(offset)};
    return {word, Completer(text, word).run()};
}

} // namespace nestor
