#include "core/typing/model_files.h"

#include "core/text/encoding.h"

namespace nestor {
namespace {

namespace fs = std::filesystem;

using Read = std::variant<IncludedText, Message>;

Read readIncluded(const fs::path& path, const OpenTexts& open)
{
    std::string identity = fileIdentity(path);
    if (const auto found = open.find(identity); found != open.end())
        return IncludedText{found->second, std::move(identity)};
    // A pipe or a device may never end, and the text of a model must not make an editor wait for one.
    if (std::error_code ignored; fs::is_other(path, ignored))
        return Message{NESTOR_TEXT("core", "It is not a regular file.")};
    DecodedText decoded = readTextFile(path);
    if (decoded.error)
        return *decoded.error;
    return IncludedText{std::move(decoded.text), std::move(identity)};
}

} // namespace

std::string fileIdentity(const fs::path& path)
{
    std::error_code error;
    const fs::path absolute = fs::absolute(path, error);
    const fs::path canonical = fs::weakly_canonical(absolute, error);
    return (error ? absolute.lexically_normal() : canonical).string();
}

fs::path includedPath(const fs::path& model, const std::string& path)
{
    return model.parent_path() / path;
}

LoadOptions optionsForFile(const fs::path& model, OpenTexts open)
{
    return {.readFile =
                [model, texts = std::make_shared<const OpenTexts>(std::move(open))](const std::string& path) {
                    return readIncluded(includedPath(model, path), *texts);
                },
            .identity = model.empty() ? "" : fileIdentity(model)};
}

LoadOptions optionsForCopies(const IncludedFiles& included)
{
    return {.readFile = [included](const std::string& path) -> Read {
        const auto found =
            std::ranges::find_if(included, [&](const auto& file) { return file->path == path; });
        return IncludedText{found == included.end() ? "" : (*found)->text};
    }};
}

std::map<std::string, int> overridesOf(const Model& model)
{
    std::map<std::string, int> overrides;
    for (const Parameter& parameter : model.parameters) {
        if (parameter.overridden)
            overrides.emplace(parameter.name, parameter.value);
    }
    return overrides;
}

SourceMap sourcesOf(const std::string& name, std::string_view text, const IncludedFiles& included)
{
    SourceMap sources(name, text);
    for (const auto& file : included)
        sources.add(includedPath(name, file->path).string(), file->text, file->offset);
    return sources;
}

} // namespace nestor
