#include "app/lsp/proofs.h"

#include "core/formats/trace_json.h"
#include "core/report/account.h"
#include "core/text/encoding.h"

namespace nestor::lsp {
namespace {

constexpr const char* proveCommand = "nestor.prove";
constexpr const char* cancelCommand = "nestor.cancel";
constexpr const char* showCommand = "nestor.showResult";
constexpr const char* ideCommand = "nestor.openInIde";

/// They share the memory limit, which is that of the process.
constexpr int mostAtOnce = 4;
constexpr double surveySeconds = 10;

ModelResults prove(ModelResults checked, CheckId check, const std::stop_token& stop)
{
    const Model& model = *checked.model;
    checked.proofs = proveChecks(model, {check}, {.moreFollows = true}, stop);
    SurveyOptions survey = surveyOptionsFor(model, checked.proofs);
    survey.proof = {.limits = {.seconds = surveySeconds}, .moreFollows = true};
    if (!survey.passes.empty())
        checked.survey = surveyModel(model, survey, stop);
    return checked;
}

Account accountOf(const ModelResults& results)
{
    return accountOf(*results.model, results.survey, results.proofs[0], false);
}

std::string verdictOf(const Account& account)
{
    const char* sign = account.look == Standing::AsExpected   ? "✓ "
                       : account.look == Standing::Unexpected ? "✗ "
                                                              : "? ";
    return sign + account.headline
           + (account.remarks.empty() && account.shared.empty() ? "" : " (see the notes)");
}

bool isSaved(const Unit& unit)
{
    return std::ranges::all_of(unit.sources.files(), [](const SourceMap::File& file) {
        std::error_code ignored;
        return std::filesystem::is_regular_file(file.name, ignored)
               && withLineEnding(readTextFile(file.name).text, LineEnding::Lf)
                      == withLineEnding(file.text, LineEnding::Lf);
    });
}

} // namespace

Proofs::Proofs(const Host& host, Client& client, Workspace& workspace)
    : m_host(host)
    , m_client(client)
    , m_workspace(workspace)
{
}

Proofs::~Proofs()
{
    for (auto& [key, proof] : m_proofs)
        proof.stop.request_stop();
}

std::vector<std::string> Proofs::commands()
{
    return {proveCommand, cancelCommand, showCommand, ideCommand};
}

void Proofs::execute(const std::string& command, const JsonNode& arguments)
{
    if (std::ranges::count(commands(), command) == 0 || arguments.elements().size() != 2)
        throw RequestError{RequestError::Code::InvalidParams,
                           "A command is one of the server's, and takes a URI and the name of a check."};
    // Not every editor tells of a file that has changed on disk.
    if (command == proveCommand)
        m_workspace.forgetFiles();
    const UnitPtr unit = m_workspace.viewOf(arguments.children[0].string()).unit;
    const Key key{unit->identities[0], arguments.children[1].string()};
    const auto known = m_proofs.find(key);
    const bool running = known != m_proofs.end() && known->second.running.valid();
    if (command == proveCommand) {
        if (!running)
            start(unit, key.second);
    } else if (command == cancelCommand) {
        if (running)
            known->second.stop.request_stop();
    } else if (known == m_proofs.end() || !known->second.outcome) {
        throw RequestError{.message = "The check " + key.second + " has no result yet."};
    } else if (command == showCommand) {
        showText(key, *known->second.outcome);
    } else {
        openInIde(key, known->second);
    }
}

void Proofs::start(const UnitPtr& unit, const std::string& check)
{
    const std::shared_ptr<const Model> model = unit->load().model;
    if (!model)
        throw RequestError{.message = "The model has errors. Correct them first."};
    const std::optional<CheckId> id = findByName(model->checks, check);
    if (!id || !m_host.describe)
        throw RequestError{.message = "There is no check " + check + " to prove."};
    if (std::ranges::count_if(m_proofs, [](const auto& entry) { return entry.second.running.valid(); })
        >= mostAtOnce)
        throw RequestError{.message = std::to_string(mostAtOnce)
                                      + " proofs are running. Wait for one, or cancel it."};

    const Key key{unit->identities[0], check};
    Proof proof{.unit = unit, .token = "nestor-proof-" + std::to_string(++m_started)};
    proof.running = std::async(
        std::launch::async, [checked = ModelResults{unit->sources.files()[0].name, unit->index.text(), model},
                             id, stop = proof.stop.get_token(), describe = m_host.describe] {
            Outcome outcome{prove(checked, *id, stop)};
            outcome.text = describe(outcome.results, stop);
            return outcome;
        });
    const std::string token = proof.token;
    m_proofs.insert_or_assign(key, std::move(proof));
    if (m_client.can.progress) {
        m_client.request(
            "window/workDoneProgress/create", {{"token", jsonString(token)}}, [this, key, token] {
                const auto found = m_proofs.find(key);
                if (found == m_proofs.end() || found->second.token != token || !found->second.running.valid())
                    return;
                found->second.showsProgress = true;
                m_client.notify("$/progress",
                                {{"token", jsonString(token)},
                                 {"value", jsonObject({{"kind", jsonString("begin")},
                                                       {"title", jsonString("Proving " + key.second)},
                                                       {"cancellable", "true"}})}});
            });
    }
    refreshLenses();
}

void Proofs::cancel(const JsonNode& token)
{
    for (auto& [key, proof] : m_proofs) {
        if (proof.token == token.text)
            proof.stop.request_stop();
    }
}

bool Proofs::isBusy() const
{
    return std::ranges::any_of(m_proofs, [](const auto& entry) { return entry.second.running.valid(); });
}

void Proofs::collect()
{
    for (auto& [key, proof] : m_proofs) {
        if (proof.running.valid()
            && proof.running.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
            finish(key, proof);
    }
}

void Proofs::finish(const Key& key, Proof& proof)
{
    std::string verdict;
    Client::Tone tone = Client::Tone::Error;
    try {
        proof.outcome = proof.running.get();
        const Account account = accountOf(proof.outcome->results);
        verdict = verdictOf(account);
        tone = account.look == Standing::Unexpected ? Client::Tone::Warning : Client::Tone::Information;
    } catch (const std::exception& error) {
        verdict = stopText(StopReason::InternalError, error.what()).english();
    }
    if (std::ranges::none_of(m_workspace.units(),
                             [&](const UnitPtr& unit) { return unit->hasTextsOf(*proof.unit); }))
        verdict = "before the last edit, " + verdict;
    if (proof.showsProgress)
        m_client.notify(
            "$/progress",
            {{"token", jsonString(proof.token)},
             {"value", jsonObject({{"kind", jsonString("end")}, {"message", jsonString(verdict)}})}});
    if (!proof.stop.stop_requested())
        m_client.tell(tone, key.second + ": " + verdict);
    refreshLenses();
}

void Proofs::prune()
{
    if (m_proofs.empty())
        return;
    const std::vector<UnitPtr> units = m_workspace.units();
    std::erase_if(m_proofs, [&](auto& entry) {
        const Key& key = entry.first;
        // While there are errors, a check may only seem to be gone.
        if (std::ranges::any_of(units, [&](const UnitPtr& unit) {
                return unit->identities[0] == key.first
                       && (hasErrors(unit->diagnostics)
                           || findByName(unit->index.model().checks, key.second));
            }))
            return false;
        entry.second.stop.request_stop();
        return !entry.second.running.valid();
    });
}

void Proofs::showText(const Key& key, const Outcome& outcome)
{
    if (!m_host.keep) {
        m_client.tell(Client::Tone::Information, outcome.text);
        return;
    }
    const std::filesystem::path file = m_host.keep(key.second + ".txt", outcome.text);
    if (m_client.can.showsDocuments)
        m_client.request("window/showDocument", {{"uri", jsonString(uriOf(file))}, {"takeFocus", "true"}});
    else // Such an editor may show the first line alone.
        m_client.tell(Client::Tone::Information, "See " + file.string() + "\n" + outcome.text);
}

void Proofs::openInIde(const Key& key, const Proof& proof)
{
    const ModelResults& results = proof.outcome->results;
    if (!m_host.openInIde || !results.proofs[0].trace)
        throw RequestError{.message = "There is no run to open, or nestor-ide is not installed."};
    if (!isSaved(*proof.unit))
        throw RequestError{
            .message = "The IDE reads the model from its files. Save the text that was proved first."};
    m_host.openInIde(results.name,
                     m_host.keep(key.second + ".json", writeTrace(*results.model, *results.proofs[0].trace)));
}

void Proofs::refreshLenses()
{
    if (m_client.can.refreshesLenses)
        m_client.request("workspace/codeLens/refresh", {});
}

std::vector<JsonMembers> Proofs::commandsFor(const Request& request, const Check& check) const
{
    const auto command = [&](const std::string& title, const char* name) {
        return JsonMembers{{"title", jsonString(title)},
                           {"command", jsonString(name)},
                           {"arguments", jsonArray({jsonString(request.uri), jsonString(check.name)})}};
    };
    // No text declares this check, so its lens stands at a step that it is about.
    const std::string subject = check.implicit ? " " + check.name : "";
    const auto known = m_proofs.find({request.view.unit->identities[0], check.name});
    if (known != m_proofs.end() && known->second.running.valid())
        return {command("Proving" + subject + "… Cancel", cancelCommand)};
    // A verdict on another text would mislead.
    if (known == m_proofs.end() || !known->second.outcome
        || !known->second.unit->hasTextsOf(*request.view.unit))
        return {command("Prove" + subject, proveCommand)};
    const Account account = accountOf(known->second.outcome->results);
    std::vector<JsonMembers> offered{
        command((check.implicit ? check.name + ": " : "") + verdictOf(account), showCommand)};
    if (account.trace && m_host.openInIde)
        offered.push_back(command("Open the run in the IDE", ideCommand));
    if (account.verdict == Verdict::Unknown)
        offered.push_back(command("Prove again", proveCommand));
    return offered;
}

std::string Proofs::lenses(Request& request) const
{
    std::vector<std::string> lenses;
    for (const Check& check : request.index.model().checks) {
        if (check.name.empty() || !request.view.holds(check.range))
            continue;
        for (const JsonMembers& command : commandsFor(request, check))
            lenses.push_back(
                jsonObject({{"range", request.json(check.range)}, {"command", jsonObject(command)}}));
    }
    return jsonArray(lenses);
}

std::vector<std::string> Proofs::actions(Request& request) const
{
    const SourceRange asked = request.range();
    std::vector<std::string> actions;
    for (const Check& check : request.index.model().checks) {
        if (hasErrors(request.view.unit->diagnostics) || check.range.end < asked.begin
            || asked.end < check.range.begin)
            continue;
        for (const JsonMembers& command : commandsFor(request, check))
            actions.push_back(jsonObject({command.front(), {"command", jsonObject(command)}}));
    }
    return actions;
}

} // namespace nestor::lsp
