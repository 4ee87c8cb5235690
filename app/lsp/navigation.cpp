#include "app/lsp/features.h"

#include <set>

namespace nestor::lsp {
namespace {

/// Visits the definition of the name at the cursor in each unit that has it, so that files which include this
/// one are heard too.
void forEachDefinition(Request& request, const std::function<void(const UnitPtr&, uint32_t)>& visit)
{
    const UnitPtr& own = request.view.unit;
    const std::optional<SourceRange> defined = request.index.definition(request.offset());
    visit(own, request.offset());
    if (!defined)
        return;
    const SourceMap::Place place = own->sources.placeOf(*defined);
    for (const View& view : request.workspace.viewsOf(own->identities[place.file])) {
        if (view.unit != own && view.source().text == own->sources.files()[place.file].text)
            visit(view.unit, view.source().offset + place.range.begin);
    }
}

/// A file of checks may serve several models, each of which declares the name by itself.
void refuseSharedUses(Workspace& workspace, const Unit& unit, uint32_t offset,
                      const std::vector<SourceRange>& uses)
{
    const std::optional<SourceRange> defined = unit.index.definition(offset);
    if (!defined)
        return;
    const size_t home = unit.sources.fileOf(defined->begin);
    std::set<size_t> seen{0, home};
    for (const SourceRange use : uses) {
        const size_t file = unit.sources.fileOf(use.begin);
        if (!seen.insert(file).second)
            continue;
        for (const View& other : workspace.viewsOf(unit.identities[file])) {
            if (!other.unit->find(unit.identities[home]) && !unit.find(other.unit->identities[0]))
                throw RequestError{.message = "The name is used in " + unit.sources.files()[file].name
                                              + ", which " + other.unit->sources.files()[0].name
                                              + " includes too. Renaming would break that model."};
        }
    }
}

} // namespace

std::string hover(Request& request)
{
    const std::optional<Hover> found = request.index.hover(request.offset());
    if (!found)
        return "null";
    const bool markdown = request.can.markdown;
    std::string text = markdown ? "```dms\n" + found->signature + "\n```" : found->signature;
    if (found->explanation)
        text += "\n\n" + found->explanation->english();
    return jsonObject({{"contents", jsonObject({{"kind", jsonString(markdown ? "markdown" : "plaintext")},
                                                {"value", jsonString(text)}})},
                       {"range", request.json(found->range)}});
}

std::string definition(Request& request)
{
    WorkspaceEdit places(request);
    const std::optional<SourceRange> defined = request.index.definition(request.offset());
    if (const std::optional<SourceRange> range =
            defined ? defined : request.index.includedAt(request.offset()))
        places.add(request.view.unit, {{*range}});
    return places.locations();
}

std::string references(Request& request)
{
    const JsonNode* context = request.parameters.find("context");
    const bool withDefinition = !context || context->at("includeDeclaration").boolean();
    WorkspaceEdit places(request);
    forEachDefinition(request, [&](const UnitPtr& unit, uint32_t offset) {
        std::vector<SourceRange> uses = unit->index.uses(offset);
        if (!withDefinition)
            std::erase(uses, unit->index.definition(offset));
        places.add(unit, replacing(uses, ""));
    });
    return places.locations();
}

std::string documentHighlights(Request& request)
{
    std::vector<std::string> highlights;
    for (const SourceRange range : request.index.uses(request.offset())) {
        if (request.view.holds(range))
            highlights.push_back(jsonObject({{"range", request.json(range)}}));
    }
    return jsonArray(highlights);
}

std::string prepareRename(Request& request)
{
    const uint32_t offset = request.offset();
    return request.index.definition(offset) ? request.json(request.index.occurrenceAt(offset)->range)
                                            : "null";
}

std::string rename(Request& request)
{
    const std::string& name = request.parameters.at("newName").string();
    WorkspaceEdit edit(request);
    forEachDefinition(request, [&](const UnitPtr& unit, uint32_t offset) {
        const Renaming renaming = unit->index.rename(offset, name);
        if (renaming.refusal)
            throw RequestError{.message =
                                   (unit == request.view.unit ? "" : unit->sources.files()[0].name + ": ")
                                   + renaming.refusal->english()};
        refuseSharedUses(request.workspace, *unit, offset, renaming.ranges);
        edit.add(unit, replacing(renaming.ranges, name));
    });
    return edit.json();
}

} // namespace nestor::lsp
