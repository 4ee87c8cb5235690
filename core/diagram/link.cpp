#include "core/diagram/link.h"

#include "core/import/bpmn/reader.h"
#include "core/text/line_map.h"

#include <algorithm>
#include <unordered_map>

namespace nestor::bpmn {
namespace {

Diagnostic warningAt(const Model& model, std::string_view code, Message message)
{
    return {Severity::Warning, code, std::move(message),
            model.diagram ? model.diagram->range : SourceRange()};
}

std::string pathIn(const Model& model)
{
    return excerpt(model.diagram ? model.diagram->path : "", 200);
}

Diagnostic unreadable(const Model& model, Message pattern, const Message& reason)
{
    Diagnostic warning = warningAt(model, "unread-diagram", std::move(pattern));
    warning.notes.push_back({reason, warning.range});
    return warning;
}

template <class Part, class Declaration>
std::vector<std::optional<int>> matched(const std::vector<Part>& parts,
                                        const std::vector<Declaration>& declarations,
                                        std::vector<std::string>& missing)
{
    std::unordered_map<std::string_view, int> ids;
    for (const Declaration& declaration : declarations)
        ids.emplace(declaration.name, ids.size());
    std::vector<std::optional<int>> found;
    for (const Part& part : parts) {
        const auto entry = ids.find(part.name);
        found.push_back(entry == ids.end() ? std::nullopt : std::optional(entry->second));
        if (!found.back())
            missing.push_back(part.name);
    }
    return found;
}

bool isCase(const Model& model, TypeId type)
{
    return model.types[type].name == "Case";
}

} // namespace

LoadedDiagram loadDiagram(const Model& model, const LoadOptions& options, Budget& budget)
{
    if (!model.diagram || !options.readFile)
        return {};
    auto read = options.readFile(model.diagram->path);
    if (const Message* reason = std::get_if<Message>(&read)) {
        return {.warnings = {unreadable(
                    model, sentence(NESTOR_TEXT("core", "The diagram '%1' cannot be read."), pathIn(model)),
                    *reason)}};
    }
    return linkDiagram(model, std::move(std::get<IncludedText>(read).utf8), budget);
}

LoadedDiagram linkDiagram(const Model& model, std::string text, Budget& budget)
{
    auto linked = std::make_shared<LinkedDiagram>(LinkedDiagram{std::move(text)});
    importing::Source source{linked->text, budget};
    try {
        linked->diagram = readDiagram(source);
        linked->net = netOf(linked->diagram, source);
    } catch (const importing::Refused&) {
        const std::vector<Diagnostic> found = source.reporter.finish();
        const Diagnostic& error = *std::ranges::find(found, Severity::Error, &Diagnostic::severity);
        return {.warnings = {unreadable(
                    model,
                    sentence(NESTOR_TEXT("core", "The diagram '%1' has an error in line %2."), pathIn(model),
                             LineMap(linked->text).position(error.range.begin).line),
                    error.message)}};
    }
    std::vector<std::string> missing;
    linked->actions = matched(linked->net.moves, model.actions, missing);
    linked->relations = matched(linked->net.places, model.relations, missing);
    LoadedDiagram loaded{linked};
    if (!missing.empty()) {
        loaded.warnings.push_back(warningAt(
            model, "other-diagram",
            sentence(NESTOR_TEXT("core",
                                 "The model lacks '%1' of the diagram '%2'; names missing in all: %3. If the "
                                 "diagram has changed, the verdicts are not about it."),
                     missing.front(), pathIn(model), missing.size())));
    }
    return loaded;
}

std::vector<Heap> heapsIn(const Model& model, const LinkedDiagram& linked, const Database& database)
{
    std::vector<Heap> heaps;
    for (int place = 0; place < std::ssize(linked.relations); ++place) {
        if (!linked.relations[place])
            continue;
        const std::vector<Column>& columns = model.relations[*linked.relations[place]].columns;
        const auto column =
            std::ranges::find_if(columns, [&](const Column& each) { return isCase(model, each.type); });
        const Table& table = database.table(*linked.relations[place]);
        std::map<std::optional<Value>, size_t> counts;
        for (size_t row = 0; row < table.size(); ++row)
            ++counts[column == columns.end() ? std::nullopt
                                             : std::optional(table.row(row)[column - columns.begin()])];
        for (const auto& [owner, count] : counts)
            heaps.push_back({place, owner, count});
    }
    return heaps;
}

std::optional<Value> caseOf(const Model& model, const Step& step)
{
    for (size_t index = 0; index < step.arguments.size(); ++index) {
        if (isCase(model, model.variables[model.actions[step.action].parameters[index]].type))
            return step.arguments[index];
    }
    return std::nullopt;
}

} // namespace nestor::bpmn
