#pragma once

#include "app/lsp/features.h"
#include "app/lsp/host.h"

#include <future>

namespace nestor::lsp {

/// The code lenses on checks, and the proofs behind them. Each runs on a thread of its own, on a snapshot;
/// all else is on the server's thread. A command is answered at once, since some editors wait for that.
class Proofs {
public:
    Proofs(const Host& host, Client& client, Workspace& workspace);
    ~Proofs(); ///< Stops them all, and waits.
    Proofs(const Proofs&) = delete;
    Proofs& operator=(const Proofs&) = delete;

    /// Each takes the URI of a document and the name of a check.
    [[nodiscard]] static std::vector<std::string> commands();
    void execute(const std::string& command, const JsonNode& arguments);
    void cancel(const JsonNode& token);

    [[nodiscard]] std::string lenses(Request& request) const;
    /// The same commands as code actions, for an editor that shows no lenses.
    [[nodiscard]] std::vector<std::string> actions(Request& request) const;

    [[nodiscard]] bool isBusy() const;
    /// Tells the editor of the proofs that have ended.
    void collect();
    /// After an edit: stops and forgets the proofs of checks that are gone.
    void prune();

private:
    struct Outcome {
        ModelResults results;
        std::string text;
    };

    struct Proof {
        UnitPtr unit;
        std::string token; ///< Of its progress.
        bool showsProgress = false;
        std::stop_source stop;
        std::future<Outcome> running; ///< Valid until the outcome is collected.
        std::optional<Outcome> outcome;
    };

    using Key = std::pair<std::string, std::string>; ///< The identity of the model, and the check's name.

    void start(const UnitPtr& unit, const std::string& check);
    void finish(const Key& key, Proof& proof);
    void showText(const Key& key, const Outcome& outcome);
    void openInIde(const Key& key, const Proof& proof);
    void refreshLenses();
    [[nodiscard]] std::vector<JsonMembers> commandsFor(const Request& request, const Check& check) const;

    const Host& m_host;
    Client& m_client;
    Workspace& m_workspace;
    std::map<Key, Proof> m_proofs;
    int m_started = 0;
};

} // namespace nestor::lsp
