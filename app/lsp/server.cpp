#include "app/lsp/server.h"

#include "core/model/build.h"

#include <utility>

namespace nestor::lsp {
namespace {

using Code = RequestError::Code;

struct Feature {
    std::string_view method; ///< After `textDocument/`.
    std::string (*answer)(Request&);
};

constexpr Feature features[] = {
    {"hover", hover},
    {"definition", definition},
    {"references", references},
    {"documentHighlight", documentHighlights},
    {"prepareRename", prepareRename},
    {"rename", rename},
    {"signatureHelp", signatureHelp},
    {"formatting", formatting},
    {"documentSymbol", documentSymbols},
    {"foldingRange", foldingRanges},
    {"semanticTokens/full", semanticTokens},
};

std::string capabilitiesJson(Units units)
{
    std::vector<std::string> commands;
    std::ranges::transform(Proofs::commands(), std::back_inserter(commands), jsonString);
    return jsonObject(
        {{"positionEncoding", jsonString(nameOf(units))},
         {"textDocumentSync", R"({"openClose": true, "change": 2, "save": true})"},
         {"hoverProvider", "true"},
         {"definitionProvider", "true"},
         {"referencesProvider", "true"},
         {"documentHighlightProvider", "true"},
         {"renameProvider", R"({"prepareProvider": true})"},
         {"completionProvider", R"({"triggerCharacters": ["."]})"},
         {"signatureHelpProvider", R"({"triggerCharacters": ["(", ","]})"},
         {"documentFormattingProvider", "true"},
         {"documentSymbolProvider", "true"},
         {"foldingRangeProvider", "true"},
         {"codeActionProvider", "true"},
         {"codeLensProvider", R"({"resolveProvider": false})"},
         {"executeCommandProvider", jsonObject({{"commands", jsonArray(commands)}})},
         {"semanticTokensProvider", jsonObject({{"legend", semanticLegend()}, {"full", "true"}})}});
}

constexpr const char* fileWatch = R"([{"id": "models", "method": "workspace/didChangeWatchedFiles",
    "registerOptions": {"watchers": [{"globPattern": "**/*.dms"}]}}])";

/// What has gone wrong in the work, if anything has.
std::optional<RequestError> faultOf(const std::function<void()>& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const RequestError& error) {
        return error;
    } catch (const JsonError& error) {
        return RequestError{Code::InvalidParams, error.message.english()};
    } catch (const std::exception& error) {
        return RequestError{Code::InternalError,
                            std::string("Nestor met a fault of its own (") + error.what() + ")."};
    }
}

int64_t versionIn(const JsonNode& document)
{
    return document.find("version") ? document.at("version").integer(INT64_MIN, INT64_MAX) : 0;
}

} // namespace

Server::Server(Host host)
    : m_host(std::move(host))
    , m_client(m_host.send)
    , m_workspace(m_host.readsFiles)
    , m_proofs(m_host, m_client, m_workspace)
{
}

void Server::receive(std::string_view bytes)
{
    m_reader.feed(bytes);
    while (!m_exitStatus) {
        auto next = m_reader.next();
        if (!next)
            return;
        if (const auto* fault = std::get_if<MessageReader::Fault>(&*next))
            m_client.refuse("null", {Code::ParseError, fault->reason});
        else
            handle(withoutLoneSurrogates(std::get<std::string>(std::move(*next))));
    }
}

void Server::handle(const std::string& body)
{
    JsonNode message;
    if (const auto fault = faultOf([&] { message = parseJson(body); })) {
        m_client.refuse("null", {Code::ParseError, fault->message});
        // An edit that is lost leaves a text which the editor does not have, and edits of that would do harm.
        if (body.find("didChange") != std::string::npos) {
            m_workspace.closeAll();
            m_changed = true;
            m_client.tell(Client::Tone::Error, "An edit could not be read. Open the models again.");
        }
    } else if (message.kind != JsonNode::Kind::Object) {
        m_client.refuse("null", {Code::InvalidRequest, "A message is one JSON object."});
    } else {
        dispatch(message);
    }
}

void Server::dispatch(const JsonNode& message)
{
    const JsonNode* method = message.find("method");
    const JsonNode* given = message.find("id");
    const std::string id = !given                                   ? "null"
                           : given->kind == JsonNode::Kind::String  ? jsonString(given->text)
                           : given->kind == JsonNode::Kind::Integer ? std::to_string(given->number)
                                                                    : "null";
    const auto has = [&](const char* key) {
        return std::ranges::count(message.children, key, &JsonNode::key) > 0;
    };
    // Lua leaves out a result that is null.
    if (!method && (has("result") || has("error") || (given && !has("params")))) {
        m_client.takeAnswer(message);
        return;
    }
    if (!method || method->kind != JsonNode::Kind::String || (given && id == "null")) {
        m_client.refuse(
            id, {Code::InvalidRequest, "A request needs a method, and a number or a string as its id."});
        return;
    }
    const JsonNode nothing{JsonNode::Kind::Object};
    const JsonNode& parameters = message.find("params") ? message.at("params") : nothing;
    if (given) {
        if (const auto fault = faultOf([&] { m_client.answer(id, answer(method->text, parameters)); }))
            m_client.refuse(id, *fault);
    } else if (const auto fault = faultOf([&] { follow(method->text, parameters); })) {
        m_client.tell(Client::Tone::Error, method->text + ": " + fault->message);
    }
}

std::string Server::initialize(const JsonNode& parameters)
{
    if (const JsonNode* declared = parameters.find("capabilities"))
        m_client.can = Capabilities(*declared);
    if (const JsonNode* process = parameters.find("processId"))
        m_clientProcess = process->integer(0, INT32_MAX);
    if (const JsonNode* root = parameters.find("rootUri"))
        m_workspace.addFolder(root->text);
    if (const JsonNode* folders = parameters.find("workspaceFolders")) {
        for (const JsonNode& folder : folders->children)
            m_workspace.addFolder(folder.at("uri").string());
    }
    m_stage = Stage::Running;
    return jsonObject({{"capabilities", capabilitiesJson(m_client.can.units)},
                       {"serverInfo", R"({"name": "nestor", "version": ")" NESTOR_VERSION R"("})"}});
}

std::string Server::answer(const std::string& method, const JsonNode& parameters)
{
    if (m_stage == Stage::New && method == "initialize")
        return initialize(parameters);
    if (m_stage == Stage::New)
        throw RequestError{Code::NotInitialized, "The first request must be 'initialize'."};
    if (m_stage == Stage::ShutDown || method == "initialize")
        throw RequestError{Code::InvalidRequest, "The time for this request has passed."};
    if (method == "shutdown") {
        m_stage = Stage::ShutDown;
        return "null";
    }
    if (method == "workspace/executeCommand") {
        m_proofs.execute(parameters.at("command").string(), parameters.at("arguments"));
        return "null";
    }
    if (method == "textDocument/completion")
        return completion(m_workspace, m_client.can.units, parameters);
    const auto about = [&](const auto& feature) {
        Request request(m_workspace, m_client.can, parameters);
        return feature(request);
    };
    if (method == "textDocument/codeLens")
        return about([&](Request& request) { return m_proofs.lenses(request); });
    if (method == "textDocument/codeAction")
        return about([&](Request& request) { return codeActions(request); });
    for (const Feature& feature : features) {
        if (method == std::string("textDocument/").append(feature.method))
            return about(feature.answer);
    }
    throw RequestError{Code::MethodNotFound, "There is no method '" + method + "'."};
}

std::string Server::codeActions(Request& request) const
{
    const JsonNode* context = request.parameters.find("context");
    const JsonNode* only =
        context && context->kind == JsonNode::Kind::Object ? context->find("only") : nullptr;
    if (!only)
        return jsonArray(build::joined(quickFixes(request), m_proofs.actions(request)));
    return std::ranges::count(only->children, "quickfix", &JsonNode::text) > 0
               ? jsonArray(quickFixes(request))
               : "[]";
}

void Server::change(const JsonNode& parameters)
{
    const JsonNode& document = parameters.at("textDocument");
    const std::string& uri = document.at("uri").string();
    if (!m_workspace.versionOf(uri))
        return;
    if (auto fault = faultOf([&] {
            m_workspace.change(uri, parameters.at("contentChanges"), versionIn(document), m_client.can.units);
        })) {
        m_workspace.close(uri); // Its text is no longer the editor's.
        throw RequestError{fault->code, fault->message + " Open the model again."};
    }
}

void Server::follow(const std::string& method, const JsonNode& parameters)
{
    if (method == "exit")
        m_exitStatus = m_stage == Stage::ShutDown ? 0 : 1;
    if (m_stage != Stage::Running)
        return;
    m_changed = m_changed || method.find("/did") != std::string::npos;
    if (method == "initialized" && m_client.can.watchesFiles) {
        m_client.request("client/registerCapability", {{"registrations", fileWatch}});
    } else if (method == "textDocument/didOpen") {
        const JsonNode& document = parameters.at("textDocument");
        m_workspace.open(document.at("uri").string(), document.at("text").string(), versionIn(document));
    } else if (method == "textDocument/didChange") {
        change(parameters);
    } else if (method == "textDocument/didClose") {
        m_workspace.close(parameters.at("textDocument").at("uri").string());
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
        m_workspace.forgetFiles();
    } else if (method == "window/workDoneProgress/cancel") {
        m_proofs.cancel(parameters.at("token"));
    }
}

void Server::publishDiagnostics()
{
    std::map<std::string, std::string> lists = allDiagnostics(m_workspace, m_client.can.units);
    for (const auto& [uri, published] : m_published)
        lists.try_emplace(uri, "[]");
    for (auto& [uri, list] : lists) {
        const std::optional<int64_t> version = m_workspace.versionOf(uri);
        auto& published = m_published.try_emplace(uri, std::nullopt, "[]").first->second;
        if (published.first != version || published.second != list) {
            JsonMembers parameters{{"uri", jsonString(uri)}, {"diagnostics", list}};
            if (version)
                parameters.emplace_back("version", jsonInteger(version));
            m_client.notify("textDocument/publishDiagnostics", parameters);
            published = {version, std::move(list)};
        }
        if (!published.first && published.second == "[]")
            m_published.erase(uri);
    }
}

void Server::catchUp()
{
    if (m_stage != Stage::Running)
        return;
    const auto fault = faultOf([&] {
        if (std::exchange(m_changed, false)) {
            publishDiagnostics();
            m_proofs.prune();
        }
        m_proofs.collect();
    });
    if (fault)
        m_client.tell(Client::Tone::Error, fault->message);
}

} // namespace nestor::lsp
