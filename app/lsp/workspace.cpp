#include "app/lsp/workspace.h"

#include "core/text/encoding.h"

#include <set>

namespace nestor::lsp {
namespace {

namespace fs = std::filesystem;

/// Of one folder with all below it, so that a home folder does not keep the editor waiting.
constexpr size_t mostEntries = 50'000;

void findModels(const fs::path& folder, bool deep, std::set<fs::path>& models)
{
    std::error_code error;
    std::error_code ignored;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
    for (size_t seen = 0; !error && entry != fs::end(entry) && seen < mostEntries;
         ++seen, entry.increment(error)) {
        if (!deep || entry->path().filename().string().starts_with('.'))
            entry.disable_recursion_pending();
        if (entry->path().extension() == ".dms" && entry->is_regular_file(ignored))
            models.insert(entry->path());
    }
}

} // namespace

Unit::Unit(const std::string& identity, const fs::path& path, std::string text, const LoadOptions& options)
    : index(std::move(text), options)
    , sources(index.sources(path.string()))
    , identities{identity}
    , diagnostics(index.diagnostics())
{
    for (size_t file = 1; file < sources.files().size(); ++file)
        identities.push_back(fileIdentity(sources.files()[file].name));
    // All that loading adds is the test of `init` against the constraints.
    if (!hasErrors(diagnostics) && !index.model().constraints.empty())
        diagnostics = load().diagnostics;
}

std::optional<size_t> Unit::find(const std::string& identity) const
{
    const auto found = std::ranges::find(identities, identity);
    return found == identities.end() ? std::nullopt : std::optional<size_t>(found - identities.begin());
}

LoadResult Unit::load() const
{
    if (hasErrors(index.diagnostics()))
        return {.diagnostics = index.diagnostics()};
    return loadModel(index.text(), optionsForCopies(index.model().included));
}

bool Unit::hasTextsOf(const Unit& other) const
{
    return this == &other
           || std::ranges::equal(sources.files(), other.sources.files(), {}, &SourceMap::File::text,
                                 &SourceMap::File::text);
}

void Workspace::addFolder(const std::string& uri)
{
    if (fs::path folder = pathOf(uri);
        m_readsFiles && !folder.empty() && std::ranges::count(m_folders, folder) == 0)
        m_folders.push_back(std::move(folder));
}

void Workspace::open(const std::string& uri, std::string text, int64_t version)
{
    const fs::path path = m_readsFiles ? pathOf(uri) : "";
    m_documents[uri] = {path, path.empty() ? uri : fileIdentity(path), std::move(text), version};
    forgetFiles();
}

void Workspace::close(const std::string& uri)
{
    m_documents.erase(uri);
    forgetFiles();
}

void Workspace::closeAll()
{
    m_documents.clear();
}

void Workspace::forgetFiles()
{
    for (auto& [uri, document] : m_documents) {
        if (document.unit && (document.unit->identities.size() > 1 || hasErrors(document.unit->diagnostics)))
            document.unit.reset();
    }
}

void Workspace::outdate(const std::string& identity)
{
    for (auto& [uri, document] : m_documents) {
        if (document.unit && document.unit->find(identity))
            document.unit.reset();
    }
}

Workspace::Document& Workspace::documentAt(const std::string& uri)
{
    const auto found = m_documents.find(uri);
    if (found == m_documents.end())
        throw RequestError{RequestError::Code::InvalidParams, "The document " + uri + " is not open."};
    return found->second;
}

void Workspace::change(const std::string& uri, const JsonNode& changes, int64_t version, Units units)
{
    Document& document = documentAt(uri);
    std::string text = document.text;
    for (const JsonNode& change : changes.elements()) {
        const JsonNode* range = change.find("range");
        const SourceRange replaced = range ? Positions(text, units).rangeOf(*range)
                                           : SourceRange{0, static_cast<uint32_t>(text.size())};
        text.replace(replaced.begin, replaced.end - replaced.begin, change.at("text").string());
        if (text.size() > maxFileBytes)
            throw RequestError{.message = "The document is too large."};
    }
    document.text = std::move(text);
    document.version = version;
    outdate(document.identity);
}

const std::string& Workspace::textOf(const std::string& uri)
{
    return documentAt(uri).text;
}

LoadOptions Workspace::optionsFor(const fs::path& path) const
{
    if (path.empty())
        return {};
    OpenTexts texts;
    for (const auto& [uri, document] : m_documents)
        texts.emplace(document.identity, document.text);
    return optionsForFile(path, std::move(texts));
}

const UnitPtr& Workspace::unitOf(Document& document)
{
    if (!document.unit)
        document.unit = std::make_shared<const Unit>(document.identity, document.path, document.text,
                                                     optionsFor(document.path));
    return document.unit;
}

View Workspace::viewOf(const std::string& uri)
{
    Document& document = documentAt(uri);
    View view{unitOf(document)};
    if (!hasErrors(view.unit->diagnostics))
        return view;
    for (auto& [other, includer] : m_documents) {
        const UnitPtr& unit = unitOf(includer);
        const std::optional<size_t> file = unit->find(document.identity);
        // Two buffers of one file, under two names, need not have one text.
        if (file && unit->identities.size() > view.unit->identities.size()
            && unit->sources.files()[*file].text == document.text)
            view = {unit, *file};
    }
    return view;
}

Completions Workspace::complete(const std::string& uri, uint32_t offset)
{
    const Document& document = documentAt(uri);
    // Most documents are part of no other, and then one analysis will do.
    if (std::ranges::none_of(m_documents, [&](auto& other) {
            return other.first != uri && unitOf(other.second)->find(document.identity);
        }))
        return nestor::complete(document.text, offset, optionsFor(document.path));
    const View view = viewOf(uri);
    Completions found = completeIn(view.unit->index, view.source().offset + offset);
    found.replaces = view.unit->sources.localRange(found.replaces);
    return found;
}

std::vector<UnitPtr> Workspace::units()
{
    std::vector<UnitPtr> units;
    units.reserve(m_documents.size());
    for (auto& [uri, document] : m_documents)
        units.push_back(unitOf(document));
    return units;
}

std::vector<UnitPtr> Workspace::roots()
{
    const std::vector<UnitPtr> all = units();
    std::vector<UnitPtr> roots;
    std::ranges::copy_if(all, std::back_inserter(roots), [&](const UnitPtr& unit) {
        // Files that include each other are all roots.
        return std::ranges::none_of(all, [&](const UnitPtr& other) {
            return other->find(unit->identities[0]) && !unit->find(other->identities[0]);
        });
    });
    return roots;
}

std::vector<View> Workspace::viewsOf(const std::string& identity)
{
    std::vector<View> views;
    std::set<std::string> seen;
    const auto consider = [&](const UnitPtr& unit) {
        if (const std::optional<size_t> file = unit->find(identity))
            views.push_back({unit, *file});
    };
    for (const UnitPtr& root : roots()) {
        seen.insert(root->identities.begin(), root->identities.end());
        consider(root);
    }
    if (!m_readsFiles || !fs::path(identity).is_absolute())
        return views;
    std::set<fs::path> models;
    findModels(fs::path(identity).parent_path(), false, models);
    for (const fs::path& folder : m_folders)
        findModels(folder, true, models);
    for (const fs::path& path : models) {
        const std::string other = fileIdentity(path);
        if (!seen.insert(other).second)
            continue;
        if (DecodedText read = readTextFile(path);
            !read.error && read.text.find("include") != std::string::npos)
            consider(std::make_shared<const Unit>(other, path, std::move(read.text), optionsFor(path)));
    }
    return views;
}

std::string Workspace::uriOf(const View& view) const
{
    for (const auto& [uri, document] : m_documents) {
        if (document.identity == view.unit->identities[view.file])
            return uri;
    }
    return lsp::uriOf(view.source().name);
}

std::optional<int64_t> Workspace::versionOf(const std::string& uri) const
{
    const auto found = m_documents.find(uri);
    return found == m_documents.end() ? std::nullopt : std::optional(found->second.version);
}

} // namespace nestor::lsp
