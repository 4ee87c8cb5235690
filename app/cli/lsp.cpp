#include "app/cli/result_printer.h"
#include "app/lsp/server.h"
#include "core/os/child_process.h"
#include "core/os/files.h"
#include "core/os/process.h"

#include <sstream>
#include <utility>

namespace nestor::cli {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

/// For the texts and traces that the editor or the IDE is to open. It is made when the first is kept.
class ScratchFolder {
public:
    ScratchFolder() = default;
    ~ScratchFolder()
    {
        if (std::error_code ignored; !m_folder.empty())
            fs::remove_all(m_folder, ignored);
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    fs::path keep(const std::string& name, const std::string& text)
    {
        constexpr size_t longest = 200;
        std::error_code error;
        if (m_folder.empty())
            m_folder = os::makePrivateFolder("nestor-", error);
        // A new name each time, since an editor would show its old buffer.
        fs::path path = m_folder
                        / fs::path(std::to_string(++m_kept) + "-"
                                   + (name.size() > longest ? fs::path(name).extension().string() : name));
        if (!error)
            error = os::writeFile(path, text);
        if (error)
            throw lsp::RequestError{
                .message = "The result cannot be saved to a temporary file: " + error.message() + "."};
        return path;
    }

private:
    fs::path m_folder;
    int m_kept = 0;
};

std::string describe(const ModelResults& checked, const std::stop_token& stop)
{
    std::ostringstream text;
    const Console console{.out = text, .err = text, .stop = stop};
    for (const Account& account : accountsOf(checked, false))
        printResult(checked, account, true, console);
    printNotes(checked, true, console);
    return text.str();
}

lsp::Host hostFor(const Console& console, ScratchFolder& scratch)
{
    lsp::Host host{
        .send = [&](const std::string& body) { console.out << lsp::framed(body) << std::flush; },
        .describe = describe,
        .keep = [&](const std::string& name, const std::string& text) { return scratch.keep(name, text); }};
    const fs::path ide = os::ownProgram().value_or("").replace_filename("nestor-ide");
    if (std::error_code ignored; ide.is_absolute() && fs::exists(ide, ignored)) {
        host.openInIde = [ide](const fs::path& model, const fs::path& trace) {
            if (const std::error_code error = os::startDetached({ide, model, trace}))
                throw lsp::RequestError{.message = "nestor-ide cannot be started: " + error.message() + "."};
        };
    }
    return host;
}

int runLsp(const Arguments&, const Console& console)
{
    ScratchFolder scratch;
    lsp::Server server(hostFor(console, scratch));
    // A client in another container has an id that means nothing here, so it must have been seen alive.
    bool sawClient = false;
    while (!server.exitStatus() && console.out && !console.stop.stop_requested()) {
        const bool alive = server.clientProcess() && os::isRunning(*server.clientProcess());
        if (std::exchange(sawClient, alive) && !alive)
            break;
        // An editor often sends a request right after an edit, and that should be served first.
        std::optional<std::string> bytes = os::readInput(2ms);
        if (bytes && bytes->empty()) {
            server.catchUp();
            bytes = os::readInput(server.isBusy() ? 20ms : 500ms);
        }
        if (!bytes)
            break;
        server.receive(*bytes);
    }
    if (!server.exitStatus())
        server.catchUp();
    return server.exitStatus().value_or(exitSuccess);
}

} // namespace

Command lspCommand()
{
    return {"lsp",
            "Serve an editor, by the Language Server Protocol on standard input and output",
            "nestor lsp",
            {{"--stdio", "", "Changes nothing; some editors pass it"}},
            runLsp};
}

} // namespace nestor::cli
