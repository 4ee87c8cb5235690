#include "app/lsp/server.h"
#include "core/base/ensure.h"
#include "tests/fuzz/targets.h"

#include <ranges>

namespace nestor::fuzz {

void serveEditor(std::string_view bytes)
{
    // It reads no file and proves nothing, so an input does the same on every machine.
    std::vector<std::string> sent;
    const lsp::Host host{.send = [&](const std::string& body) { sent.push_back(body); }, .readsFiles = false};
    lsp::Server(host).receive(bytes);
    // A change to a body seldom keeps its length, so each line is also framed here.
    lsp::Server server(host);
    for (const auto line : std::views::split(bytes, '\n')) {
        server.receive(lsp::framed(std::string(line.begin(), line.end())));
        server.catchUp();
    }
    for (const std::string& body : sent) {
        const JsonNode message = parseJson(body);
        const JsonNode* error = message.find("error");
        ensure(!error || error->at("code").number != static_cast<int>(lsp::RequestError::Code::InternalError),
               "a request met a fault");
    }
}

} // namespace nestor::fuzz
