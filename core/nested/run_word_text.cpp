#include "core/nested/run_word_text.h"

#include "core/base/limits.h"
#include "core/json/json.h"
#include "core/model/data.h"
#include "core/nested/scanner.h"
#include "core/text/name_index.h"

#include <fmt/format.h>

namespace nestor {
namespace {

constexpr int wordFormat = 1;
constexpr size_t mostLetters = 10'000'000;
constexpr int largestIndex = 1'000'000;
constexpr std::string_view initialLabel = "I0";

struct Vocabulary {
    const Model& model;
    NameIndex actions{model.actions};
    NameIndex constants{model.constants};
};

/// Puts an action letter together from the names in either form.
class HeadReader {
public:
    /// An action may be named I0 too, so that label is the initial letter only where it has to be.
    HeadReader(const Vocabulary& names, const std::string& label, SourceRange range, bool isFirstLetter)
        : m_names(names)
        , m_range(range)
        , m_action(names.actions.find(label))
    {
        if (label == initialLabel && isFirstLetter)
            m_action.reset();
        if (m_action)
            m_variables = letterVariables(names.model.actions[*m_action]);
        else if (label != initialLabel)
            Scanner::fail({NESTOR_TEXT("core", "The model has no action '%1'."), {label}}, range);
        m_values.resize(m_variables.size());
    }

    void giveConstant(const std::string& variable, SourceRange range, const std::string& name,
                      SourceRange nameRange)
    {
        const size_t place = placeOf(variable, range);
        std::optional<ConstantId> id = findConstant(m_names.model, typeAt(place), composed(name));
        id = id ? id : m_names.constants.find(name);
        if (!id)
            Scanner::fail({NESTOR_TEXT("core", "The model has no constant '%1'."), {name}}, nameRange);
        m_values[place] = {true, *id};
    }

    /// A recency index, unless the variable is a number.
    void giveNumber(const std::string& variable, SourceRange range, int number)
    {
        const size_t place = placeOf(variable, range);
        if (m_names.model.types[typeAt(place)].numbers)
            giveConstant(variable, range, std::to_string(number), range);
        else
            m_values[place] = {false, number};
    }

    [[nodiscard]] RunLetter letter() const
    {
        RunLetter letter{.action = m_action};
        for (size_t place = 0; place < m_variables.size(); ++place) {
            if (!m_values[place])
                Scanner::fail(
                    {NESTOR_TEXT("core", "This letter needs a recency index or a constant for '%1'."),
                     {m_names.model.variables[m_variables[place]].name}},
                    m_range);
            letter.arguments.push_back(*m_values[place]);
        }
        return letter;
    }

private:
    [[nodiscard]] TypeId typeAt(size_t place) const
    {
        return m_names.model.variables[m_variables[place]].type;
    }

    [[nodiscard]] size_t placeOf(const std::string& name, SourceRange range) const
    {
        const std::string normal = composed(name);
        for (size_t place = 0; place < m_variables.size(); ++place) {
            if (m_names.model.variables[m_variables[place]].name == normal && !m_values[place])
                return place;
        }
        Scanner::fail(
            {NESTOR_TEXT("core", "This letter takes no value, or no second value, for '%1'."), {name}},
            range);
    }

    const Vocabulary& m_names;
    SourceRange m_range;
    std::optional<ActionId> m_action;
    std::vector<VariableId> m_variables;
    std::vector<std::optional<AbstractValue>> m_values;
};

int indexIn(const JsonNode& node)
{
    return static_cast<int>(node.integer(-largestIndex, largestIndex));
}

RunLetter readJsonLetter(const Vocabulary& names, const JsonNode& node, bool isFirst)
{
    const JsonNode& kind = node.at("kind");
    if (kind.string() == "push")
        return RunLetter::push(indexIn(node.at("index")));
    if (kind.string() == "pop")
        return RunLetter::pop(indexIn(node.at("index")));
    if (kind.string() != "internal")
        Scanner::fail({NESTOR_TEXT("core", "The kind of a letter is 'internal', 'push' or 'pop'.")},
                      kind.range);
    HeadReader head(names, node.at("label").string(), node.at("label").range, isFirst);
    if (const JsonNode* arguments = node.find("args")) {
        for (const JsonNode& value : arguments->members()) {
            if (value.kind == JsonNode::Kind::String)
                head.giveConstant(value.key, value.keyRange, value.text, value.range);
            else
                head.giveNumber(value.key, value.keyRange, indexIn(value));
        }
    }
    return head.letter();
}

ParsedWord readJson(const Model& model, std::string_view text)
{
    const JsonNode root = parseJson(text);
    if (root.find("format"))
        requireFormat(root, wordFormat);
    ParsedWord parsed{{model.bound}};
    if (const JsonNode* bound = root.find("bound"))
        parsed.word.bound = static_cast<int>(bound->integer(0, maxBound));
    const Vocabulary names{model};
    for (const JsonNode& node : root.at("letters").elements()) {
        parsed.word.letters.push_back(readJsonLetter(names, node, parsed.ranges.empty()));
        parsed.ranges.push_back(node.range);
    }
    if (const JsonNode* loop = root.find("loop")) {
        if (parsed.ranges.empty())
            Scanner::fail({NESTOR_TEXT("core", "A loop needs at least one step.")}, loop->range);
        parsed.word.loop = loop->integer(0, std::ssize(parsed.ranges) - 1);
    }
    return parsed;
}

RunLetter readTextLetter(const Vocabulary& names, Scanner& scanner, bool isFirst)
{
    if (scanner.accept({"push"}))
        return RunLetter::push(scanner.integer(-largestIndex, largestIndex));
    if (scanner.accept({"pop"}))
        return RunLetter::pop(scanner.integer(-largestIndex, largestIndex));
    if (!scanner.accept({"["}))
        scanner.fail(
            {NESTOR_TEXT("core", "Expected a letter: 'push', 'pop', or an action in square brackets.")});
    const auto readName = [&] {
        const uint32_t begin = scanner.offset();
        std::string name = scanner.name();
        return std::pair(std::move(name), scanner.since(begin));
    };
    const auto [label, labelRange] = readName();
    HeadReader head(names, label, labelRange, isFirst);
    if (scanner.accept({"("}) && !scanner.accept({")"})) {
        do {
            const auto [variable, range] = readName();
            scanner.expect("=");
            if (scanner.peekName().empty()) {
                head.giveNumber(variable, range, scanner.integer(-maxLiteral, maxLiteral));
            } else {
                const auto [constant, constantRange] = readName();
                head.giveConstant(variable, range, constant, constantRange);
            }
        } while (scanner.acceptComma({")"}));
        scanner.expect(")");
    }
    scanner.expect("]");
    return head.letter();
}

ParsedWord readText(const Model& model, Scanner& scanner)
{
    scanner.acceptFormat(wordFormat);
    ParsedWord parsed{{scanner.accept({"bound"}) ? scanner.integer(0, maxBound) : model.bound}};
    const Vocabulary names{model};
    while (!scanner.atEnd()) {
        if (parsed.ranges.size() == mostLetters)
            scanner.fail({NESTOR_TEXT("core", "The word has more than the limit of %1 letters."),
                          {std::to_string(mostLetters)}});
        if (!parsed.word.loop && scanner.accept({"loop"}))
            parsed.word.loop = parsed.ranges.size();
        const uint32_t begin = scanner.offset();
        parsed.word.letters.push_back(readTextLetter(names, scanner, parsed.ranges.empty()));
        parsed.ranges.push_back(scanner.since(begin));
        scanner.accept({","});
    }
    return parsed;
}

std::string letterJson(const Model& model, const RunLetter& letter)
{
    if (letter.kind != LetterKind::Internal)
        return jsonObject({{"kind", jsonString(letter.kind == LetterKind::Push ? "push" : "pop")},
                           {"index", std::to_string(letter.index)}});
    if (!letter.action)
        return jsonObject({{"kind", jsonString("internal")}, {"label", jsonString(initialLabel)}});
    const Action& action = model.actions[*letter.action];
    JsonMembers arguments;
    for (const VariableId variable : letterVariables(action)) {
        const auto [isConstant, index] = letter.arguments[arguments.size()];
        arguments.emplace_back(model.variables[variable].name,
                               isConstant ? jsonString(model.constants[index].name) : std::to_string(index));
    }
    return jsonObject({{"kind", jsonString("internal")},
                       {"label", jsonString(action.name)},
                       {"args", jsonObject(arguments)}});
}

} // namespace

std::string writeWordJson(const Model& model, const RunWord& word)
{
    std::vector<std::string> letters;
    letters.reserve(word.letters.size());
    for (const RunLetter& letter : word.letters)
        letters.push_back(letterJson(model, letter));
    return fmt::format("{{\"format\": {}, \"bound\": {}, \"loop\": {}, \"letters\": {},\n \"arcs\": {}}}\n",
                       wordFormat, word.bound, jsonInteger(word.loop), jsonArray(letters, 2),
                       arcsJson(nestingOf(word)));
}

std::string writeWordText(const Model& model, const RunWord& word)
{
    std::string text = fmt::format("format {}\nbound {}", wordFormat, word.bound);
    for (size_t position = 0; position < word.letters.size(); ++position) {
        const RunLetter& letter = word.letters[position];
        if (position == word.loop)
            text += "\nloop";
        if (letter.kind == LetterKind::Internal)
            text += "\n[" + letterText(model, letter) + ']';
        else
            text += ' ' + letterText(model, letter);
    }
    return text + '\n';
}

std::variant<ParsedWord, Diagnostic> readWord(const Model& model, std::string_view text)
{
    try {
        Scanner scanner(text);
        if (scanner.atEnd())
            scanner.fail({NESTOR_TEXT("core", "Expected a word, which starts with [I0].")});
        return scanner.sees("{") ? readJson(model, text) : readText(model, scanner);
    } catch (const JsonError& error) {
        return Diagnostic{Severity::Error, "word-json", error.message, error.range};
    } catch (const Diagnostic& error) {
        return error;
    }
}

} // namespace nestor
