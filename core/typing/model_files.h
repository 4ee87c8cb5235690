#pragma once

#include "core/model/model.h"
#include "core/text/source_map.h"
#include "core/typing/load_options.h"

#include <filesystem>

// The files that a model is made of.

namespace nestor {

using IncludedFiles = std::vector<std::shared_ptr<const IncludedFile>>;

/// Equal for all the paths that lead to one file, which need not exist.
[[nodiscard]] std::string fileIdentity(const std::filesystem::path& path);

/// Where the file is that IncludedFile::path names.
[[nodiscard]] std::filesystem::path includedPath(const std::filesystem::path& model, const std::string& path);

/// Texts that take the place of their files, such as an editor's, by fileIdentity().
using OpenTexts = std::map<std::string, std::string>;

/// Options that read what a model at this path includes: regular files only, decoded like any model. With an
/// empty path, they are sought from the working directory.
[[nodiscard]] LoadOptions optionsForFile(const std::filesystem::path& model, OpenTexts open = {});

/// Options that read no file, and load a text again as it was loaded with these. A path that is not among
/// them must have been a second way to one that is, and reads as an empty file.
[[nodiscard]] LoadOptions optionsForCopies(const IncludedFiles& included);

/// The parameters that do not have the value which the text gives them.
[[nodiscard]] std::map<std::string, int> overridesOf(const Model& model);

/// The included files are named by includedPath(). All the texts must outlive the map.
[[nodiscard]] SourceMap sourcesOf(const std::string& name, std::string_view text,
                                  const IncludedFiles& included);

} // namespace nestor
