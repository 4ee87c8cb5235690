#include "core/import/counters/counter_machine.h"

#include "core/model/build.h"
#include "core/text/unicode.h"

#include <map>

namespace nestor::importing {
namespace {

using namespace build;

constexpr std::string_view formatName = "counter-machine";
constexpr int defaultBound = 4;
constexpr size_t leastWordsOfAnAction = 15;

struct Word {
    std::string text;
    SourceRange range;
};

/// One more than any good line has. A long line is thus known to be bad without being stored.
constexpr size_t mostWordsRead = 5;

/// The words of the next line that has any, from `offset` on. Comments start with `#` or `//`.
std::vector<Word> nextLine(std::string_view text, size_t& offset)
{
    std::vector<Word> words;
    while (words.empty() && offset < text.size()) {
        const size_t lineEnd = std::min(text.find_first_of("\r\n", offset), text.size());
        const std::string_view rest = text.substr(offset, lineEnd - offset);
        const std::string_view line = rest.substr(0, std::min(rest.find('#'), rest.find("//")));
        for (size_t begin = spaceAt(line, 0); begin < line.size() && words.size() < mostWordsRead;
             begin += spaceAt(line, begin)) {
            size_t end = begin;
            while (end < line.size() && spaceAt(line, end) == 0)
                end += characterAt(line, end).size;
            // A comma or a semicolon after a name is a habit, and must not make it another name.
            const std::string_view written = line.substr(begin, end - begin);
            if (const size_t size = written.find_last_not_of(",;") + 1; size > 0)
                words.push_back(
                    {composed(written.substr(0, size)), rangeOf(offset + begin, offset + begin + size)});
            begin = end;
        }
        offset = lineEnd + 1;
    }
    return words;
}

class MachineTranslator {
public:
    MachineTranslator(Source& source, CounterEncoding encoding)
        : m_source(source)
        , m_binary(encoding == CounterEncoding::Binary)
    {
        m_model.types = {{"Value"}};
        m_model.bound = defaultBound;
        if (m_binary) {
            m_zero = addRelation(m_model, m_relationNames.take("Zero"), {0});
            m_successor = addRelation(m_model, m_relationNames.take("Succ"), {0, 0});
        }
    }

    Model run()
    {
        size_t offset = 0;
        const std::vector<Word> header = nextLine(m_source.text, offset);
        if (header.size() != 2 || header[1].text != "1") {
            m_source.fail(
                "machine-version", header.back().range,
                NESTOR_TEXT("core", "The first line must be 'counter-machine 1', the only version."));
        }
        for (auto line = nextLine(m_source.text, offset); !line.empty();
             line = nextLine(m_source.text, offset))
            readLine(line);
        if (!m_start || m_halting.empty()) {
            m_source.fail("machine-syntax", header[0].range,
                          NESTOR_TEXT("core", "The machine needs a line '%1 STATE'."),
                          m_start ? "halt" : "start");
        }
        warnOfLoneStates();
        m_model.initialFacts = {m_binary ? addInitialAction() : *m_start};
        m_model.checks = {{"halts", CheckKind::Reachable, anyOf(m_halting)}};
        return std::move(m_model);
    }

private:
    /// States are not declared, so a misspelt one would just make the machine never halt.
    void warnOfLoneStates()
    {
        for (const Word& word : m_ends) {
            if (!m_joined.empty() && !m_joined.contains(word.text))
                m_source.reporter.warning("lone-state", word.range,
                                          NESTOR_TEXT("core", "No instruction names the state '%1'."),
                                          excerpt(word.text));
        }
    }

    void readLine(const std::vector<Word>& words)
    {
        const SourceRange range{words.front().range.begin, words.back().range.end};
        m_source.spend(words.size() == 4 ? leastWordsOfAnAction : 1, range);
        for (const Word& word : words) {
            // It would make two states of what looks like one.
            if (excerpt(word.text, word.text.size()) != word.text)
                m_source.fail("machine-syntax", word.range,
                              NESTOR_TEXT("core", "'%1' holds a character that cannot be seen."),
                              excerpt(word.text));
        }
        const std::string keyword = asciiLowerCase(words[0].text);
        if (words.size() == 4) {
            addInstruction(words);
        } else if (words.size() == 2 && keyword == "halt") {
            m_halting.push_back(holds(state(words[1])));
            m_ends.push_back(words[1]);
        } else if (words.size() == 2 && keyword == "start") {
            if (m_start)
                m_source.fail("machine-syntax", range,
                              NESTOR_TEXT("core", "A machine has only one start state."));
            m_start = state(words[1]);
            m_ends.push_back(words[1]);
        } else {
            m_source.fail(
                "machine-syntax", range,
                NESTOR_TEXT("core", "Write 'start STATE', 'halt STATE' or 'STATE OPERATION COUNTER STATE'."));
        }
    }

    Atom state(const Word& word)
    {
        const auto [entry, isNew] = m_states.try_emplace(word.text);
        if (isNew)
            entry->second = addRelation(m_model, m_relationNames.take("S_" + word.text));
        return {entry->second};
    }

    RelationId counter(const Word& word)
    {
        const auto [entry, isNew] = m_counters.try_emplace(word.text);
        if (isNew) {
            const std::string name = (m_binary ? "Top_" : "C_") + word.text;
            entry->second = addRelation(m_model, m_relationNames.take(name), {0});
        }
        return entry->second;
    }

    Term parameter(Action& action, const char* name)
    {
        return Term::variable(action.parameters.emplace_back(addVariable(m_model, {name})));
    }

    Term fresh(Action& action)
    {
        return Term::variable(
            action.newVariables.emplace_back(NewVariable{addVariable(m_model, {"v"})}).variable);
    }

    /// Adds facts that the action needs, and takes away if it `consumes` them.
    static void require(Action& action, const std::vector<Atom>& facts, bool consumes)
    {
        for (const Atom& fact : facts) {
            action.guard = allOf({action.guard, holds(fact)});
            if (consumes)
                action.effects[0].deletions.push_back(fact);
        }
    }

    Action& addAction(const std::string& name, const Atom& from, const Atom& to)
    {
        return m_model.actions.emplace_back(Action{.name = m_actionNames.take(name),
                                                   .guard = holds(from),
                                                   .effects = {unconditional({from}, {to})}});
    }

    void addInstruction(const std::vector<Word>& words)
    {
        const std::string operation = asciiLowerCase(words[1].text);
        if (operation != "inc" && operation != "dec" && operation != "ifz") {
            m_source.fail("machine-syntax", words[1].range,
                          NESTOR_TEXT("core", "'%1' is no operation. Write 'inc', 'dec' or 'ifz'."),
                          excerpt(words[1].text));
        }
        m_joined.insert({words[0].text, words[3].text});
        const RelationId relation = counter(words[2]);
        const Atom from = state(words[0]);
        Action& action =
            addAction(words[0].text + "_" + operation + "_" + words[2].text, from, state(words[3]));
        if (m_binary)
            moveAlongChain(action, operation, relation);
        else
            changeSet(action, operation, relation);
    }

    /// A counter is the size of a unary relation.
    void changeSet(Action& action, std::string_view operation, RelationId set)
    {
        if (operation == "inc") {
            action.effects[0].additions.push_back({set, {fresh(action)}});
        } else if (operation == "dec") {
            require(action, {{set, {parameter(action, "u")}}}, true);
        } else {
            const VariableId any = addVariable(m_model, {"_"});
            action.guard =
                allOf({action.guard, negation(exists({any}, holds({set, {Term::variable(any)}})))});
        }
    }

    /// A counter is the length of the chain from Zero to its top.
    void moveAlongChain(Action& action, std::string_view operation, RelationId top)
    {
        const Term lower = parameter(action, "u");
        std::vector<Atom>& additions = action.effects[0].additions;
        if (operation == "inc") {
            const Term upper = fresh(action);
            require(action, {{top, {lower}}}, true);
            additions = joined(additions, {{m_successor, {lower, upper}}, {top, {upper}}});
        } else if (operation == "dec") {
            const Term upper = parameter(action, "w");
            require(action, {{m_successor, {lower, upper}}, {top, {upper}}}, true);
            additions.push_back({top, {lower}});
        } else {
            require(action, {{top, {lower}}, {m_zero, {lower}}}, false);
        }
    }

    /// Returns the proposition that enables it.
    Atom addInitialAction()
    {
        Atom initial{addRelation(m_model, m_relationNames.take("S_init"))};
        Action& action = addAction("begin", initial, *m_start);
        const Term zero = fresh(action);
        action.effects[0].additions.push_back({m_zero, {zero}});
        for (const auto& [name, top] : m_counters)
            action.effects[0].additions.push_back({top, {zero}});
        return initial;
    }

    Source& m_source;
    bool m_binary;
    Model m_model;
    Names m_relationNames;
    Names m_actionNames;
    RelationId m_zero = 0;
    RelationId m_successor = 0;
    std::map<std::string, RelationId> m_states;
    std::map<std::string, RelationId> m_counters;
    std::unordered_set<std::string> m_joined; ///< The states that instructions name.
    std::vector<Word> m_ends; ///< The start state and the halting ones.
    std::optional<Atom> m_start;
    std::vector<FormulaPtr> m_halting;
};

} // namespace

bool isCounterMachine(std::string_view text)
{
    size_t offset = 0;
    const std::vector<Word> words = nextLine(text, offset);
    return !words.empty() && asciiLowerCase(words[0].text) == formatName;
}

Translation translateMachine(Source& source, CounterEncoding encoding)
{
    const std::string counter = encoding == CounterEncoding::Binary
                                    ? "the length of the Succ chain from Zero to its Top"
                                    : "the number of values in its relation";
    return {MachineTranslator(source, encoding).run(),
            "// A counter machine. A counter is " + counter
                + ".\n// Larger counts need a higher bound: try --bound auto.\n"};
}

} // namespace nestor::importing
