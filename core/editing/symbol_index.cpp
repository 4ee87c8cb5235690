#include "core/editing/symbol_index.h"

#include "core/editing/cursor_scope.h"
#include "core/editing/signature.h"
#include "core/model/data.h"
#include "core/syntax/lexer.h"
#include "core/syntax/reporter.h"
#include "core/syntax/sources.h"
#include "core/text/unicode.h"

#include <ranges>

namespace nestor {
namespace {

Analysis sortedAnalysis(std::string_view text, const LoadOptions& options)
{
    Analysis analysis = analyse(text, options);
    // An entity's type and its relation are one name.
    for (auto& [range, symbol, isDefinition] : analysis.occurrences) {
        if (symbol.kind == SymbolKind::Relation
            && analysis.model.relations[symbol.id].kind == Relation::Kind::Entity)
            symbol = {SymbolKind::Type, analysis.model.relations[symbol.id].columns[0].type};
    }
    std::ranges::sort(analysis.occurrences, {}, [](const Occurrence& each) {
        return std::tuple(each.range, !each.isDefinition, each.symbol.kind, each.symbol.id);
    });
    // `const a, b: T` resolves T once for each constant.
    const auto repeats = std::ranges::unique(analysis.occurrences, {}, &Occurrence::range);
    analysis.occurrences.erase(repeats.begin(), repeats.end());
    return analysis;
}

/// The last of the sorted items whose range starts at or before the offset, if it also reaches it.
template <class Item>
const Item* itemAt(const std::vector<Item>& items, SourceRange Item::* range, size_t offset)
{
    const auto after =
        std::ranges::partition_point(items, [&](const Item& item) { return (item.*range).begin <= offset; });
    return after == items.begin() || (after[-1].*range).end < offset ? nullptr : &after[-1];
}

Message explanationOf(QuantifierRange range)
{
    switch (range) {
    case QuantifierRange::ActiveNow:
        return {NESTOR_TEXT("core", "Ranges over the values that are active now.")};
    case QuantifierRange::RunWide:
        return {NESTOR_TEXT("core", "Run-wide: ranges over all values that are active at some time in the "
                                    "run, and follows each through time.")};
    case QuantifierRange::Positions: break;
    }
    return {NESTOR_TEXT("core", "Ranges over the positions of the run, or over sets of them.")};
}

bool contains(const std::vector<VariableId>& variables, VariableId variable)
{
    return std::ranges::find(variables, variable) != variables.end();
}

std::optional<Message> roleIn(const Action& action, VariableId variable)
{
    if (contains(action.parameters, variable)) {
        return Message{action.bulk
                           ? NESTOR_TEXT("core", "A parameter: one step takes all answers of the guard.")
                           : NESTOR_TEXT("core", "A parameter: a constant or a value in the window.")};
    }
    const auto created = std::ranges::find(action.newVariables, variable, &NewVariable::variable);
    if (created != action.newVariables.end()) {
        return Message{
            created->input
                ? NESTOR_TEXT("core", "An input: a new value, a constant or a value in the window.")
                : NESTOR_TEXT("core", "A fresh value, never seen before.")};
    }
    if (std::ranges::any_of(action.effects, [&](const Effect& e) { return contains(e.variables, variable); }))
        return Message{NESTOR_TEXT("core", "Takes every answer of the condition, before the step.")};
    return std::nullopt;
}

bool isField(const Model& model, Symbol symbol)
{
    return symbol.kind == SymbolKind::Relation && model.relations[symbol.id].kind == Relation::Kind::Field;
}

size_t countErrors(const SymbolIndex& index)
{
    return std::ranges::count(index.diagnostics(), Severity::Error, &Diagnostic::severity);
}

} // namespace

SymbolIndex::SymbolIndex(std::string text, const LoadOptions& options)
    : m_text(std::move(text))
    , m_analysis(sortedAnalysis(m_text, options))
{
    findQuantifiers();
}

SourceMap SymbolIndex::sources(const std::string& name) const
{
    return sourcesOf(name, m_text, model().included);
}

SymbolIndex SymbolIndex::after(const TextEdits& edits) const
{
    const std::vector<TextEdits> byFile = editsByFile(sources(), edits);
    IncludedFiles copies;
    for (const auto& file : model().included)
        copies.push_back(std::make_shared<const IncludedFile>(
            IncludedFile{file->path, applied(file->text, byFile[copies.size() + 1])}));
    LoadOptions options = optionsForCopies(copies);
    options.parameters = overridesOf(model());
    return SymbolIndex(applied(m_text, byFile[0]), options);
}

void SymbolIndex::findQuantifiers()
{
    const SourceMap texts = sources();
    const Model& model = m_analysis.model;
    const auto isData = [&](VariableId id) { return model.variables[id].sort == Sort::Data; };
    for (const Formula* formula : writtenQuantifiers(model)) {
        const uint32_t begin = formula->range.begin;
        const SourceRange keyword = syntax::Lexer(texts.textOf(formula->range)).next().range;
        const QuantifierRange range = std::ranges::none_of(formula->variables, isData)
                                          ? QuantifierRange::Positions
                                      : formula->plain ? QuantifierRange::ActiveNow
                                                       : QuantifierRange::RunWide;
        m_quantifiers.push_back({{begin, begin + keyword.end}, formula->range, range});
    }
}

const Occurrence* SymbolIndex::occurrenceAt(size_t offset) const
{
    return itemAt(occurrences(), &Occurrence::range, offset);
}

std::optional<SourceRange> SymbolIndex::definition(size_t offset) const
{
    const Occurrence* here = occurrenceAt(offset);
    for (const Occurrence& other : occurrences()) {
        if (here && other.isDefinition && other.symbol == here->symbol)
            return other.range;
    }
    return std::nullopt;
}

std::optional<SourceRange> SymbolIndex::includedAt(size_t offset) const
{
    const SourceMap texts = sources();
    const SourceMap::File& file = texts.files()[texts.fileOf(offset)];
    const std::vector<syntax::Token> tokens = syntax::tokenize(file.text);
    const syntax::Token* token = itemAt(tokens, &syntax::Token::range, offset - file.offset);
    if (!token || token->kind != syntax::TokenKind::String || token->flaw != syntax::Flaw::None)
        return std::nullopt;
    const std::string name(syntax::contentsOf(syntax::textOf(file.text, token->range)));
    for (const auto& included : model().included) {
        if (included->path == includedPath(file.name, name).lexically_normal())
            return SourceRange{included->offset, included->offset};
    }
    return std::nullopt;
}

std::vector<SourceRange> SymbolIndex::uses(size_t offset) const
{
    const Occurrence* here = occurrenceAt(offset);
    std::vector<SourceRange> ranges;
    for (const Occurrence& other : occurrences()) {
        if (here && other.symbol == here->symbol)
            ranges.push_back(other.range);
    }
    return ranges;
}

std::optional<Message> SymbolIndex::roleOf(VariableId variable) const
{
    const Model& model = m_analysis.model;
    if (model.variables[variable].sort != Sort::Data)
        return explanationOf(QuantifierRange::Positions);
    for (const Formula* formula : writtenQuantifiers(model)) {
        if (contains(formula->variables, variable))
            return explanationOf(formula->plain ? QuantifierRange::ActiveNow : QuantifierRange::RunWide);
    }
    for (const Action& action : model.actions) {
        if (std::optional<Message> role = roleIn(action, variable))
            return role;
    }
    return std::nullopt;
}

std::optional<Message> SymbolIndex::noteOn(Symbol symbol) const
{
    if (symbol.kind == SymbolKind::Variable)
        return roleOf(symbol.id);
    if (symbol.kind == SymbolKind::Parameter && model().parameters[symbol.id].overridden)
        return Message{NESTOR_TEXT("core", "This value overrides the one in the text.")};
    if (symbol.kind == SymbolKind::Type && isCatalogueType(model().types[symbol.id]))
        return Message{NESTOR_TEXT("core", "The catalogue picks its values, and no action creates one.")};
    if (symbol.kind == SymbolKind::Relation && model().relations[symbol.id].given)
        return Message{
            NESTOR_TEXT("core", "Master data: the catalogue says what it holds, and no action changes it.")};
    return std::nullopt;
}

std::optional<CallTip> SymbolIndex::callTip(size_t offset) const
{
    const SourceMap texts = sources();
    const SourceMap::File& file = texts.files()[texts.fileOf(offset)];
    const CursorContext cursor(file.text.substr(0, offset - file.offset));
    if (cursor.inComment || cursor.inHead)
        return std::nullopt;
    const CursorScope scope(model(), cursor, offset);
    for (const CursorContext::OpenParenthesis& call : cursor.parentheses | std::views::reverse) {
        if (const std::optional<Symbol> callee = call.callee.empty() ? std::nullopt : scope.calleeOf(call)) {
            CallTip tip{nameOf(model(), *callee), {}, call.commas};
            for (Argument& argument : argumentsOf(model(), *callee))
                tip.arguments.push_back(std::move(argument.text));
            return tip;
        }
    }
    return std::nullopt;
}

std::optional<Hover> SymbolIndex::hover(size_t offset) const
{
    const Model& model = m_analysis.model;
    if (const Occurrence* here = occurrenceAt(offset))
        return Hover{here->range, signatureOf(model, here->symbol), noteOn(here->symbol)};
    const Quantifier* quantifier = itemAt(m_quantifiers, &Quantifier::keyword, offset);
    if (!quantifier)
        return std::nullopt;
    const Formula& formula = *writtenQuantifiers(model)[quantifier - m_quantifiers.data()];
    std::string signature = formula.kind == FormulaKind::Forall ? "forall" : "exists";
    if (sources().textOf(quantifier->keyword) == "count")
        signature = "count";
    for (const VariableId id : formula.variables)
        signature +=
            (id == formula.variables.front() ? " " : ", ") + signatureOf(model, {SymbolKind::Variable, id});
    return Hover{quantifier->keyword, signature, explanationOf(quantifier->range)};
}

std::vector<OutlineEntry> SymbolIndex::outline(size_t file) const
{
    const SourceMap texts = sources();
    const Model& model = m_analysis.model;
    std::vector<OutlineEntry> entries;
    for (const auto& [range, symbol, isDefinition] : occurrences()) {
        const TypeId type =
            symbol.kind == SymbolKind::Constant ? model.constants[symbol.id].type : unknownType;
        const bool inEnum = type != unknownType && model.types[type].closed;
        if (isDefinition && symbol.kind != SymbolKind::Variable && !inEnum && !isField(model, symbol)
            && texts.fileOf(range.begin) == file)
            entries.push_back({symbol.kind, nameOf(model, symbol), signatureOf(model, symbol), range});
    }
    // `lifecycle E.f` defines no name.
    for (int id = 0; id < std::ssize(model.lifecycles); ++id) {
        const Lifecycle& lifecycle = model.lifecycles[id];
        if (lifecycle.name.find('.') != std::string::npos && texts.fileOf(lifecycle.range.begin) == file)
            entries.push_back({SymbolKind::Lifecycle, lifecycle.name,
                               signatureOf(model, {SymbolKind::Lifecycle, id}), lifecycle.range});
    }
    std::ranges::sort(entries, {}, &OutlineEntry::range);
    return entries;
}

bool SymbolIndex::mayHaveHiddenUses(std::string_view name) const
{
    if (!hasErrors(diagnostics()))
        return false;
    const auto lacksFile = [](const Diagnostic& found) {
        return found.code.find("include") != std::string_view::npos;
    };
    const SourceMap texts = sources();
    return std::ranges::any_of(diagnostics(), lacksFile)
           || std::ranges::any_of(texts.files(), [&](const SourceMap::File& file) {
                  return std::ranges::any_of(syntax::tokenize(file.text), [&](const syntax::Token& token) {
                      return token.word && !occurrenceAt(file.offset + token.range.begin)
                             && composed(syntax::textOf(file.text, token.range)) == name;
                  });
              });
}

/// Tries the renaming out: that catches every clash and capture without a second copy of the scope rules.
bool SymbolIndex::keepsMeaning(const std::vector<SourceRange>& ranges, std::string_view newName) const
{
    const SymbolIndex renamed = after(replacing(ranges, newName));
    return countErrors(renamed) <= countErrors(*this) && renamed.model().types.size() == model().types.size()
           && std::ranges::equal(renamed.occurrences(), occurrences(), {}, &Occurrence::symbol,
                                 &Occurrence::symbol);
}

Renaming SymbolIndex::rename(size_t offset, std::string_view newName) const
{
    const auto refuse = [&](const char* pattern) { return Renaming{{}, sentence(pattern, newName)}; };
    if (!definition(offset))
        return refuse(NESTOR_TEXT("core", "There is no declared name here."));
    const syntax::Token token = syntax::Lexer(newName).next();
    if (!token.word || token.flaw != syntax::Flaw::None || syntax::textOf(newName, token.range) != newName)
        return refuse(
            NESTOR_TEXT("core", "'%1' is not a name: use letters, digits and '_', with no digit first."));
    const Symbol symbol = occurrenceAt(offset)->symbol;
    if (token.kind != syntax::TokenKind::Name && !isField(model(), symbol))
        return refuse(NESTOR_TEXT("core", "'%1' is a reserved word and cannot be used as a name."));
    if (mayHaveHiddenUses(writtenNameOf(model(), symbol)))
        return refuse(NESTOR_TEXT("core", "An error may hide some uses of this name. Correct it first."));
    std::vector<SourceRange> ranges = uses(offset);
    if (!keepsMeaning(ranges, newName))
        return refuse(
            NESTOR_TEXT("core", "'%1' would clash with another name, or change what one refers to."));
    return {std::move(ranges)};
}

} // namespace nestor
