#pragma once

#include "core/report/report.h"

#include <filesystem>
#include <functional>

namespace nestor::lsp {

/// All that the server needs of the program around it. Only `send` must be set.
struct Host {
    std::function<void(const std::string& body)> send;
    bool readsFiles = true; ///< If not, the buffers are all there is.
    /// The results as a text for people. Without it, nothing is proved. It is called on other threads.
    std::function<std::string(const ModelResults&, const std::stop_token&)> describe;
    /// Saves a text for as long as the server runs, under about this name. Throws RequestError.
    std::function<std::filesystem::path(const std::string& name, const std::string& text)> keep;
    /// Throws RequestError.
    std::function<void(const std::filesystem::path& model, const std::filesystem::path& trace)> openInIde;
};

} // namespace nestor::lsp
