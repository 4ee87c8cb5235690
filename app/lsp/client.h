#pragma once

#include "app/lsp/positions.h"

#include <functional>
#include <map>

namespace nestor::lsp {

/// Ends a request with an error. A JsonError does too, as one of InvalidParams.
struct RequestError {
    enum class Code {
        ParseError = -32700,
        InvalidRequest = -32600,
        MethodNotFound = -32601,
        InvalidParams = -32602,
        InternalError = -32603,
        NotInitialized = -32002,
        RequestFailed = -32803,
    };

    Code code = Code::RequestFailed;
    std::string message;
};

/// What the editor has said that it can do.
struct Capabilities {
    Capabilities() = default;
    explicit Capabilities(const JsonNode& declared);

    Units units = Units::Utf16;
    bool markdown = false;
    bool symbolTree = false;
    bool versionedEdits = false;
    bool progress = false;
    bool refreshesLenses = false;
    bool showsDocuments = false;
    bool watchesFiles = false;
};

[[nodiscard]] const char* nameOf(Units units);

/// The editor, as the server speaks to it. Ids, parameters and results are JSON.
class Client {
public:
    /// `send` gets the body of each message.
    explicit Client(std::function<void(const std::string&)> send)
        : m_send(std::move(send))
    {
    }

    void answer(const std::string& id, const std::string& result) const;
    void refuse(const std::string& id, const RequestError& error) const;
    void notify(const char* method, const JsonMembers& parameters) const;
    /// `then` is called if the editor answers with no error.
    void request(const char* method, const JsonMembers& parameters, std::function<void()> then = {});
    void takeAnswer(const JsonNode& message);

    enum class Tone { Error = 1, Warning = 2, Information = 3 };
    void tell(Tone tone, const std::string& text) const;

    Capabilities can;

private:
    std::function<void(const std::string&)> m_send;
    int64_t m_lastId = 0;
    std::map<int64_t, std::function<void()>> m_waiting;
};

} // namespace nestor::lsp
