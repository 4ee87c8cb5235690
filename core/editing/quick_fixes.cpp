#include "core/editing/quick_fixes.h"

#include "core/editing/code_tokens.h"
#include "core/editing/signature.h"
#include "core/model/build.h"
#include "core/syntax/lexer.h"
#include "core/syntax/parser.h"
#include "core/text/encoding.h"
#include "core/text/spelling.h"
#include "core/text/unicode.h"

#include <span>

namespace nestor {
namespace {

using syntax::TokenKind;

bool contains(SourceRange outer, SourceRange inner)
{
    return outer.begin <= inner.begin && inner.end <= outer.end;
}

/// The formula that an `always` belongs around, for a warning about this part of a property: all that stands
/// under the quantifiers, or one conjunct of that.
const Formula* scopeOfAlways(const Formula& formula, SourceRange part)
{
    if (formula.range == part || (formula.kind != FormulaKind::Forall && formula.kind != FormulaKind::And))
        return &formula;
    for (const FormulaPtr& operand : formula.operands) {
        if (contains(operand->range, part) && (operand->range != part || formula.kind == FormulaKind::Forall))
            return scopeOfAlways(*operand, part);
    }
    return &formula;
}

class Fixer {
public:
    Fixer(const SymbolIndex& index, const Diagnostic& diagnostic)
        : m_index(index)
        , m_model(index.model())
        , m_diagnostic(diagnostic)
        , m_sources(index.sources())
        , m_file(m_sources.files()[m_sources.fileOf(diagnostic.range.begin)])
        , m_written(m_sources.textOf(diagnostic.range))
        , m_tokens(inContext(m_file.text, syntax::tokenize(m_file.text)))
    {
        for (CodeToken& token : m_tokens)
            token.range = {m_file.offset + token.range.begin, m_file.offset + token.range.end};
    }

    std::vector<QuickFix> run()
    {
        const std::string_view code = m_diagnostic.code;
        const std::vector<std::string>& arguments = m_diagnostic.message.arguments;
        // Each of these has the name, and after it the near one if there is any.
        const size_t near = code == "unknown-field" ? 2 : 1;
        if (code.starts_with("unknown-") && arguments.size() > near && !arguments[near].empty())
            offer({NESTOR_TEXT("core", "Change to '%1'"), {arguments[near]}},
                  replacing(unresolvedUses(), arguments[near]));
        if (code == "unknown-relation")
            declare("relation " + m_written + columns());
        if (code == "unknown-type")
            declare("type " + m_written);
        if (code == "foreign-spelling" && !arguments.empty())
            offer({NESTOR_TEXT("core", "Change to '%1'"), {arguments[0]}},
                  {{m_diagnostic.range, spaced(arguments[0])}});
        if (code == "semicolon" || code == "quote")
            offer({NESTOR_TEXT("core", "Remove '%1'"), {m_written}}, {{m_diagnostic.range}});
        if (code == "missing-always" || code == "short-always")
            addAlways(code == "short-always");
        return std::move(m_fixes);
    }

private:
    void offer(Message title, TextEdits edits)
    {
        const auto countIn = [&](const SymbolIndex& index) {
            return std::ranges::count_if(index.diagnostics(), [&](const Diagnostic& other) {
                return other.code == m_diagnostic.code
                       && other.message.arguments == m_diagnostic.message.arguments;
            });
        };
        if (!edits.empty() && countIn(m_index.after(edits)) < countIn(m_index))
            m_fixes.push_back({std::move(title), std::move(edits)});
    }

    /// From the first token that starts at the offset or later.
    [[nodiscard]] std::span<const CodeToken> tokensFrom(uint32_t offset) const
    {
        return {std::ranges::lower_bound(m_tokens, offset, {},
                                         [](const CodeToken& token) { return token.range.begin; }),
                m_tokens.end()};
    }

    /// A word in place of a sign must not run into its neighbours.
    [[nodiscard]] std::string spaced(const std::string& text) const
    {
        const SourceRange range = m_sources.localRange(m_diagnostic.range);
        const auto touches = [&](size_t offset) {
            return isLetter(text.front()) && offset < m_file.text.size()
                   && (isContinuationByte(m_file.text[offset])
                       || isNameCharacter(characterAt(m_file.text, offset).code));
        };
        return (touches(range.begin - size_t{1}) ? " " : "") + text + (touches(range.end) ? " " : "");
    }

    /// An unknown name is reported once, however often it stands. A column or a field may have that name too.
    [[nodiscard]] std::vector<SourceRange> unresolvedUses() const
    {
        const auto shapeOf = [&](size_t index) {
            const TokenKind after = index + 1 < m_tokens.size() ? m_tokens[index + 1].kind : TokenKind::End;
            return std::tuple(index > 0 && m_tokens[index - 1].use == CodeToken::Use::PathDot,
                              after == TokenKind::LeftParen, after == TokenKind::Colon);
        };
        const size_t reported = m_tokens.size() - tokensFrom(m_diagnostic.range.begin).size();
        // Variables and fields of one name need not be one thing.
        if (m_diagnostic.code == "unknown-term" || m_diagnostic.code == "unknown-field")
            return {m_diagnostic.range};
        std::vector<SourceRange> uses;
        for (size_t index = 0; index < m_tokens.size(); ++index) {
            const SourceRange range = m_tokens[index].range;
            if (m_sources.textOf(range) == m_written && !m_index.occurrenceAt(range.begin)
                && shapeOf(index) == shapeOf(reported))
                uses.push_back(range);
        }
        return uses;
    }

    /// The column for an argument that ends with this token.
    [[nodiscard]] Column columnFor(const CodeToken& last) const
    {
        const Occurrence* found = last.word ? m_index.occurrenceAt(last.range.begin) : nullptr;
        if (!found)
            return {"", unknownType};
        const auto [kind, id] = found->symbol;
        const std::string& name = writtenNameOf(m_model, found->symbol);
        if (kind == SymbolKind::Variable)
            return {name, m_model.variables[id].type};
        if (kind == SymbolKind::Relation && !m_model.relations[id].columns.empty())
            return {name, m_model.relations[id].columns.back().type};
        return {"", kind == SymbolKind::Constant ? m_model.constants[id].type : unknownType};
    }

    /// With the types of the arguments that follow the unknown name, as far as those are known.
    [[nodiscard]] std::string columns() const
    {
        const std::span<const CodeToken> rest = tokensFrom(m_diagnostic.range.end);
        if (rest.size() < 3 || rest[0].kind != TokenKind::LeftParen || rest[1].kind == TokenKind::RightParen)
            return "";
        build::Names names;
        std::string list;
        for (size_t index = 1, depth = 1; index < rest.size() && depth > 0; ++index) {
            const TokenKind kind = rest[index].kind;
            if (depth == 1 && (kind == TokenKind::Comma || kind == TokenKind::RightParen)) {
                const auto [name, type] = columnFor(rest[index - 1]);
                const bool typed = type != unknownType && m_model.types[type].name != "Value";
                const bool named = typed && !m_model.types[type].numbers;
                list += (list.empty() ? "(" : ", ")
                        + names.take(named          ? asciiLowerCase(m_model.types[type].name)
                                     : name.empty() ? "x"
                                                    : name)
                        + (typed ? ": " + m_model.types[type].name : "");
            }
            depth += kind == TokenKind::LeftParen ? 1 : kind == TokenKind::RightParen ? -1 : 0;
        }
        return list.empty() ? "" : list + ")";
    }

    /// It goes on a line after the declarations of data that stand before the use, or else before the first.
    void declare(const std::string& declaration)
    {
        Reporter ignored;
        const syntax::Tree tree = syntax::parseModel(m_file.text, ignored);
        if (tree.declarations.empty())
            return;
        const std::string lineEnd = withLineEnding("\n", detectLineEnding(m_file.text));
        std::optional<uint32_t> end;
        for (const auto& [keyword, range] : tree.declarations) {
            if (syntax::isBetween(keyword, TokenKind::Entity, TokenKind::Relation)
                && m_file.offset + range.end < m_diagnostic.range.begin)
                end = m_file.offset + range.end;
        }
        // A comment at the end of that line stays there.
        if (const auto rest = tokensFrom(end.value_or(0));
            end && rest[0].kind == TokenKind::Comment && !rest[0].startsLine)
            end = rest[0].range.end;
        const uint32_t at = end.value_or(m_file.offset + tree.declarations[0].range.begin);
        offer({NESTOR_TEXT("core", "Declare '%1'"), {declaration}},
              {{{at, at}, end ? lineEnd + declaration : declaration + lineEnd}});
    }

    [[nodiscard]] const Formula* propertyAround(SourceRange part) const
    {
        for (const Check& check : m_model.checks) {
            if (check.kind == CheckKind::Property && contains(check.formula->range, part))
                return check.formula.get();
        }
        for (const NamedFormula& assumption : m_model.assumptions) {
            if (contains(assumption.formula->range, part))
                return assumption.formula.get();
        }
        return nullptr;
    }

    /// `isThere`: the word stands already, but ends too early.
    void addAlways(bool isThere)
    {
        const Formula* property = propertyAround(m_diagnostic.range);
        if (!property)
            return;
        const auto [begin, end] = scopeOfAlways(*property, m_diagnostic.range)->range;
        const std::span<const CodeToken> rest = tokensFrom(begin);
        const bool inParentheses = rest.data() > m_tokens.data()
                                   && rest.data()[-1].kind == TokenKind::LeftParen && !tokensFrom(end).empty()
                                   && tokensFrom(end)[0].kind == TokenKind::RightParen;
        if (isThere && begin == m_diagnostic.range.begin) {
            const uint32_t operand = rest[1].range.begin;
            offer({NESTOR_TEXT("core", "Let 'always' cover all of it")},
                  {{{operand, operand}, "("}, {{end, end}, ")"}});
        } else if (inParentheses) {
            const uint32_t opening = rest.data()[-1].range.begin;
            offer({NESTOR_TEXT("core", "Add 'always'")}, {{{opening, opening}, "always "}});
        } else {
            offer({NESTOR_TEXT("core", "Add 'always'")}, {{{begin, begin}, "always ("}, {{end, end}, ")"}});
        }
    }

    const SymbolIndex& m_index;
    const Model& m_model;
    const Diagnostic& m_diagnostic;
    SourceMap m_sources;
    const SourceMap::File& m_file;
    std::string m_written; ///< What the diagnostic marks.
    std::vector<CodeToken> m_tokens; ///< Of that file, with ranges as the index has them.
    std::vector<QuickFix> m_fixes;
};

} // namespace

std::vector<QuickFix> quickFixesFor(const SymbolIndex& index, const Diagnostic& diagnostic)
{
    return Fixer(index, diagnostic).run();
}

} // namespace nestor
