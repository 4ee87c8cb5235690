#pragma once

#include "app/lsp/framing.h"
#include "app/lsp/proofs.h"

namespace nestor::lsp {

/// A language server with no input or output of its own. No bytes that it gets make it throw.
class Server {
public:
    explicit Server(Host host);

    /// Handles each message that these bytes complete.
    void receive(std::string_view bytes);
    /// For when no input waits, so that a burst of edits is analysed once: it sends the diagnostics that have
    /// changed, and the verdicts that have come in.
    void catchUp();

    /// If so, catchUp() should soon be called again.
    [[nodiscard]] bool isBusy() const { return m_proofs.isBusy(); }
    /// Set once the editor has said `exit`.
    [[nodiscard]] std::optional<int> exitStatus() const { return m_exitStatus; }
    [[nodiscard]] std::optional<int64_t> clientProcess() const { return m_clientProcess; }

private:
    enum class Stage { New, Running, ShutDown };

    void handle(const std::string& body);
    void dispatch(const JsonNode& message);
    std::string answer(const std::string& method, const JsonNode& parameters);
    void follow(const std::string& method, const JsonNode& parameters);
    std::string initialize(const JsonNode& parameters);
    std::string codeActions(Request& request) const;
    void change(const JsonNode& parameters);
    void publishDiagnostics();

    Host m_host;
    MessageReader m_reader;
    Client m_client;
    Workspace m_workspace;
    Proofs m_proofs;
    Stage m_stage = Stage::New;
    bool m_changed = false; ///< Since the diagnostics were sent.
    /// By URI: the version of the document, and its list.
    std::map<std::string, std::pair<std::optional<int64_t>, std::string>> m_published;
    std::optional<int> m_exitStatus;
    std::optional<int64_t> m_clientProcess;
};

} // namespace nestor::lsp
