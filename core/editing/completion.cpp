#include "core/editing/completion.h"

#include "core/editing/offers.h"
#include "core/editing/signature.h"
#include "core/model/data.h"
#include "core/text/unicode.h"

namespace nestor {
namespace {

using syntax::TokenKind;

/// Decides what fits the place.
class Completer : private Offers {
public:
    Completer(const CursorContext& cursor, const Model& model, std::string_view prefix, uint32_t offset)
        : Offers(model, CursorScope(model, cursor, offset), prefix)
        , m_cursor(cursor)
    {
    }

    std::vector<Completion> run()
    {
        if (m_cursor.lastUse == CodeToken::Use::PathDot)
            completePath();
        else if (m_cursor.fields)
            completeFields(*m_cursor.fields);
        else if (m_cursor.last == TokenKind::DotDot)
            offerAll(SymbolKind::Parameter, m_model.parameters.size());
        else if (syntax::isArithmetic(m_cursor.last))
            offerNumbers();
        else if (m_cursor.inSet)
            offerTermsLikeCompared();
        else if (m_cursor.lastUse == CodeToken::Use::Else)
            offerWords({"if"});
        else if (m_cursor.lastText == "given" && m_cursor.braces == 0 && m_cursor.parentheses.empty())
            offerWords({"entity", "relation"});
        else if (m_cursor.inHead)
            completeHead();
        else if (m_cursor.inBinder)
            completeBinder();
        else
            completeBody();
        return take();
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
               || last == TokenKind::RightBrace || last == TokenKind::String || last == TokenKind::Question
               || last == TokenKind::True || last == TokenKind::False;
    }

    /// What may follow a finished declaration or clause.
    void offerOpeners()
    {
        if (m_cursor.braces == 0)
            offerWords(syntax::spellingsBetween(TokenKind::Entity, TokenKind::Property));
        else if (m_cursor.declaration == TokenKind::Action && m_cursor.braces == 1)
            offerWords(syntax::spellingsBetween(TokenKind::Fresh, TokenKind::If));
        else if (m_cursor.declaration == TokenKind::Action)
            offerWords(syntax::spellingsBetween(TokenKind::Del, TokenKind::If));
        if (m_cursor.afterIf)
            offerWords({"else"});
    }

    void offerTermsLikeCompared()
    {
        offerTerms(m_scope.meaningOf(m_cursor.compared).value_or(CursorScope::Meaning()));
    }

    void completePath()
    {
        const CursorContext::Path& path = m_cursor.path;
        const std::optional<CursorScope::Meaning> owner = m_scope.meaningOf(path);
        const std::optional<TypeId> named =
            path.size() == 1 ? findByName(m_model.types, composed(path[0])) : std::nullopt;
        const TypeId type = owner ? owner->type : named.value_or(unknownType);
        if (type == unknownType)
            return;
        for (const RelationId field : m_model.types[type].fields)
            offer({SymbolKind::Relation, field});
        if (!owner && m_model.types[type].closed)
            offerConstants([&](TypeId other) { return other == type; });
    }

    void completeFields(const CursorContext::OpenFields& open)
    {
        const std::optional<TypeId> entity = findByName(m_model.types, composed(open.entity));
        if (!entity || afterItem())
            return;
        if (open.inValue) {
            if (const std::optional<RelationId> field =
                    findField(m_model, *entity, composed(open.named.back())))
                offerTerms({.type = m_model.relations[*field].columns[1].type,
                            .optional = m_model.relations[*field].optional});
            return;
        }
        for (const RelationId field : m_model.types[*entity].fields) {
            if (std::ranges::count(open.named, m_model.relations[field].columns[1].name, composed) == 0)
                offer({SymbolKind::Relation, field});
        }
    }

    void completeHead()
    {
        const TokenKind declaration = m_cursor.declaration;
        const bool listsNames = syntax::isBetween(declaration, TokenKind::Entity, TokenKind::Bound);
        if (m_cursor.inFairness)
            completeFairness();
        else if (m_cursor.last == TokenKind::Colon)
            offerTypes();
        else if (m_cursor.last == TokenKind::Lifecycle)
            offerAll(SymbolKind::Type, m_model.types.size(), [&](TypeId id) { return isEntity(id); });
        else if (declaration == TokenKind::Bulk)
            offerWords({"action"});
        else if (m_cursor.last == TokenKind::Expect)
            offerWords({"fail"});
        else if (declaration == TokenKind::Expect)
            m_cursor.lastText == misfitCheckName ? offerOpeners() : completeExpected();
        else if (declaration == TokenKind::Property && afterItem())
            offerWords({"under"});
        else if ((listsNames || m_cursor.path.size() > 1) && afterItem() && m_cursor.parentheses.empty())
            offerOpeners();
    }

    void completeExpected()
    {
        offerWords({"invariant", "reachable", "property"});
        if (std::ranges::any_of(m_model.types, [](const Type& type) { return type.numbers || type.entity; }))
            offerWords({misfitCheckName});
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
            offerTypes();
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
        } else if (declaration == TokenKind::Scenario && m_cursor.braces > 0) {
            completeScenario();
        } else if (declaration == TokenKind::Lifecycle && !afterItem()) {
            offerRelations([](const Relation& relation) {
                return relation.kind == Relation::Kind::Plain && relation.columns.size() == 2;
            });
        } else if (declaration == TokenKind::Entity && m_cursor.braces > 0) {
            if (m_cursor.last == TokenKind::Colon)
                offerTypes();
        } else if (declaration == TokenKind::Var && !afterItem()) {
            m_cursor.last == TokenKind::Colon ? offerTypes() : completeInitialValue();
        } else if ((declaration == TokenKind::Init && m_cursor.braces > 0)
                   || syntax::isBetween(clause, TokenKind::Del, TokenKind::Set)) {
            afterItem() ? offerOpeners() : completeEffect();
        } else if (clause == TokenKind::When || clause == TokenKind::If || declaration == TokenKind::Query
                   || syntax::isBetween(declaration, TokenKind::Constraint, TokenKind::Property)) {
            completeFormula();
        } else {
            offerOpeners();
        }
    }

    void completeScenario()
    {
        const bool first = m_cursor.last == TokenKind::LeftBrace;
        if ((first || afterItem()) && m_cursor.parentheses.empty() && m_cursor.lastText != "enabled") {
            offerAll(SymbolKind::Action, m_model.actions.size());
            offerWords({"expect"});
            if (first && hasCatalogue(m_model))
                offerWords({"given"});
            if (m_cursor.clause == TokenKind::Expect)
                offerWords({"and", "or"});
        } else if (m_cursor.clause == TokenKind::Expect) {
            completeFormula();
        } else if (m_cursor.clause == TokenKind::Input) {
            offerTerms({});
        } else if (m_cursor.last == TokenKind::Colon) {
            offerTypes();
        }
    }

    void completeInitialValue()
    {
        const std::optional<TypeId> type = m_cursor.compared.empty()
                                               ? std::nullopt
                                               : findByName(m_model.types, composed(m_cursor.compared[0]));
        offerConstants([&](TypeId other) { return other == type.value_or(other); });
    }

    void completeEffect()
    {
        if (m_cursor.last == TokenKind::Equal || m_cursor.last == TokenKind::Colon
            || m_cursor.last == TokenKind::Implies) {
            offerTermsLikeCompared();
            return;
        }
        const TokenKind clause = m_cursor.clause;
        offerRelations([&](const Relation& relation) {
            return relation.kind == Relation::Kind::Plain
                       ? !relation.given || clause == TokenKind::End
                       : relation.kind == Relation::Kind::Var && clause == TokenKind::Set;
        });
        if (clause != TokenKind::Set && clause != TokenKind::Del)
            return;
        for (const VariableId id : m_scope.variables()) {
            if (isEntity(m_model.variables[id].type))
                offer({SymbolKind::Variable, id});
        }
        offerConstants([&](TypeId type) { return isEntity(type); });
    }

    void completeFormula()
    {
        if (m_cursor.lastText == "enabled" || m_cursor.lastText == "fires") {
            offerAll(SymbolKind::Action, m_model.actions.size());
        } else if (m_cursor.last == TokenKind::In || (inProperty() && m_cursor.lastText == "in")) {
            offerTerms({Sort::Set});
        } else if (m_cursor.last == TokenKind::At) {
            offerTerms({Sort::Position});
        } else if (syntax::isComparison(m_cursor.last)) {
            offerTermsLikeCompared();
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
        offerRelations([](const Relation& relation) { return relation.kind != Relation::Kind::Field; });
        offerAll(SymbolKind::Query, m_model.queries.size());
        for (const VariableId id : m_scope.variables())
            offer({SymbolKind::Variable, id});
        offerConstants([&](TypeId type) { return isEntity(type); });
        offerAll(SymbolKind::Parameter, m_model.parameters.size());
        offerWords({"not", "forall", "exists", "count", "older", "distinct", "active", "true", "false"});
        if (m_cursor.declaration != TokenKind::Action && m_cursor.declaration != TokenKind::Constraint)
            offerWords({"enabled", "deadlock"});
        if (inProperty()) {
            offerWords(syntax::temporalSpellings(syntax::LexicalRole::Prefix));
            offerWords({"fires", "first", "succ"});
        }
    }

    void completeArgument(const CursorContext::OpenParenthesis& call)
    {
        const std::optional<Symbol> callee = m_scope.calleeOf(call);
        if (!callee) {
            offerTerms({call.callee == "first" || call.callee == "succ" ? Sort::Position : Sort::Data});
        } else if (const std::vector<Argument> arguments = argumentsOf(m_model, *callee);
                   call.commas < arguments.size()) {
            offerTerms({.type = arguments[call.commas].type, .optional = arguments[call.commas].optional});
        }
    }

    const CursorContext& m_cursor;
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

Completions complete(std::string_view text, size_t offset, const LoadOptions& options)
{
    offset = std::min(offset, text.size());
    const SourceRange word{startOfWord(text, offset), static_cast<uint32_t>(offset)};
    const CursorContext cursor(text.substr(0, word.begin));
    if (cursor.inComment)
        return {word};
    const Analysis analysis =
        analyse(std::string(text).replace(word.begin, word.end - word.begin, standIn), options);
    return {word, Completer(cursor, analysis.model, syntax::textOf(text, word), word.begin).run(),
            cursor.lastUse == CodeToken::Use::PathDot};
}

Completions completeIn(const SymbolIndex& index, size_t offset)
{
    const SourceMap sources = index.sources();
    const SourceMap::File& file = sources.files()[sources.fileOf(offset)];
    const auto end = static_cast<uint32_t>(std::min(offset - file.offset, file.text.size()));
    const uint32_t begin = startOfWord(file.text, end);
    const SourceRange word{file.offset + begin, file.offset + end};
    CursorContext cursor(file.text.substr(0, begin));
    if (cursor.inComment)
        return {word};
    cursor.declarationStart += file.offset;
    const SymbolIndex typed = index.after({{word, std::string(standIn)}});
    return {word, Completer(cursor, typed.model(), sources.textOf(word), word.begin).run(),
            cursor.lastUse == CodeToken::Use::PathDot};
}

} // namespace nestor
