#include "app/ide/editor/renaming.h"

#include "widgets/base/text.h"

#include <QCoreApplication>

#include <set>

namespace nestor {
namespace {

/// An open model that no other includes.
struct Root {
    std::string path;
    std::string text;
    LoadOptions options;
};

std::string identityOf(const std::string& path)
{
    return path.empty() ? path : fileIdentity(path);
}

/// Gathers the places to rename, by the identity of their file.
class Gatherer {
public:
    Gatherer(const std::string& ownPath, std::string name)
        : m_own(identityOf(ownPath))
        , m_name(std::move(name))
    {
    }

    std::optional<Message> add(const SymbolIndex& index, const std::string& path, size_t offset)
    {
        const Renaming renaming = index.rename(offset, m_name);
        const SourceMap sources = index.sources(path);
        for (const SourceRange range : renaming.ranges) {
            const SourceMap::Place place = sources.placeOf(range);
            const SourceMap::File& file = sources.files()[place.file];
            Found& found = m_found[identityOf(file.name)];
            if (found.ranges.empty())
                found = {file.name, std::string(file.text)};
            found.ranges.insert(place.range);
        }
        return renaming.refusal;
    }

    [[nodiscard]] SharedRenaming result() const
    {
        SharedRenaming renaming;
        for (const auto& [identity, found] : m_found) {
            renaming.files.push_back({identity == m_own ? QString() : toQString(found.path), found.text,
                                      replacing({found.ranges.begin(), found.ranges.end()}, m_name)});
        }
        return renaming;
    }

private:
    struct Found {
        std::string path;
        std::string text;
        std::set<SourceRange> ranges;
    };

    std::string m_own;
    std::string m_name;
    std::map<std::string, Found> m_found;
};

} // namespace

std::function<SharedRenaming(const Job&)> renamingOf(const Workspace& workspace, const Document& document,
                                                     std::shared_ptr<const SymbolIndex> index,
                                                     uint32_t offset, std::string name)
{
    std::vector<Root> roots;
    for (const auto& other : workspace.documents()) {
        const bool isIncluded = std::ranges::any_of(workspace.documents(),
                                                    [&](const auto& each) { return each->includes(*other); });
        if (other.get() != &document && !isIncluded && !other->path().isEmpty()
            && !other->snapshot()->included.empty())
            roots.push_back({other->path().toStdString(), other->text(), other->loadOptions()});
    }
    return [roots = std::move(roots), index = std::move(index), path = document.path().toStdString(), offset,
            name = std::move(name)](const Job&) -> SharedRenaming {
        Gatherer gatherer(path, name);
        if (std::optional<Message> refusal = gatherer.add(*index, path, offset))
            return {.refusal = std::move(refusal)};
        const SourceMap own = index->sources(path);
        const SourceMap::Place definition = own.placeOf(*index->definition(offset));
        const std::string home = identityOf(own.files()[definition.file].name);
        for (const Root& root : roots) {
            const SymbolIndex other(root.text, root.options);
            const SourceMap sources = other.sources(root.path);
            for (const SourceMap::File& file : sources.files()) {
                if (identityOf(file.name) != home)
                    continue;
                if (std::optional<Message> refusal =
                        gatherer.add(other, root.path, file.offset + definition.range.begin))
                    return {.refusal = std::move(refusal)};
            }
        }
        return gatherer.result();
    };
}

std::optional<QString> editOtherFiles(Workspace& workspace, const SharedRenaming& renaming)
{
    Document* current = workspace.current();
    std::vector<std::pair<Document*, std::string>> texts;
    std::optional<QString> error;
    for (const auto& [path, text, edits] : renaming.files) {
        if (path.isEmpty() || error)
            continue;
        error = workspace.open(path);
        if (!error && workspace.current()->text() != text)
            error = QCoreApplication::translate("nestor::EditorPane", "%1 has just changed. Try again.")
                        .arg(workspace.current()->name());
        texts.emplace_back(workspace.current(), applied(text, edits));
    }
    workspace.setCurrent(current);
    for (size_t index = 0; index < texts.size() && !error; ++index)
        texts[index].first->replaceText(std::move(texts[index].second));
    return error;
}

} // namespace nestor
