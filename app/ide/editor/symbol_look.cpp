#include "app/ide/editor/symbol_look.h"

#include "widgets/base/text.h"
#include "widgets/editor/model_lexer.h"

namespace nestor {
namespace {

std::pair<const char*, Theme::Color> lookOf(SymbolKind kind)
{
    using Color = Theme::Color;
    switch (kind) {
    case SymbolKind::Type: return {"type", Color::TypeName};
    case SymbolKind::Parameter:
    case SymbolKind::Constant: return {"constant", Color::ConstantName};
    case SymbolKind::Relation: return {"table", Color::RelationName};
    case SymbolKind::Query: return {"console", Color::RelationName};
    case SymbolKind::Action: return {"step", Color::ActionName};
    case SymbolKind::Check: return {"check-one", Color::Text};
    case SymbolKind::Constraint:
    case SymbolKind::Assumption: return {"blocked", Color::Text};
    case SymbolKind::Lifecycle: return {"loop", Color::TypeName};
    case SymbolKind::Variable: break;
    }
    return {"variable", Color::Text};
}

} // namespace

Row symbolRow(SymbolKind kind, std::string_view name)
{
    const auto [icon, color] = lookOf(kind);
    return {.cells = {textCell(toQString(name), color)}, .icon = icon};
}

Cell codeCell(std::string_view line)
{
    Cell cell;
    size_t done = 0;
    for (const auto& [range, tokenClass] : highlight(line).tokens) {
        cell.push_back({toQString(line.substr(done, range.end - done)), colorOf(tokenClass)});
        done = range.end;
    }
    return cell;
}

} // namespace nestor
