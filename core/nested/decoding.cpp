#include "core/base/ensure.h"
#include "core/check/loop.h"
#include "core/nested/abstraction.h"
#include "core/nested/encoding.h"
#include "core/nested/loop_shape.h"
#include "core/semantics/names.h"

#include <algorithm>
#include <span>

namespace nestor {
namespace {

/// The direct check of Section 6.3.1. Its steps throw a WordFault.
class Decoder {
public:
    Decoder(const Model& model, const RunWord& word, Budget& budget)
        : m_model(model)
        , m_word(word)
        , m_budget(budget)
        , m_spans(blocksOf(word))
        , m_database(model)
    {
    }

    DecodedWord decode()
    {
        m_result.trace.bound = m_word.bound;
        try {
            readStart();
            const size_t loopBlock =
                std::ranges::find(m_spans, m_word.loop, &BlockSpan::begin) - m_spans.begin();
            for (m_block = 1; m_block < loopBlock; ++m_block)
                readBlock();
            if (m_word.loop)
                readLoop(loopBlock);
        } catch (const WordFault& fault) {
            m_result.fault = fault;
        }
        return std::move(m_result);
    }

private:
    [[noreturn]] void fail(WordCondition condition, size_t position, Message reason) const
    {
        throw WordFault{m_block, m_pass, position, condition, std::move(reason)};
    }

    [[nodiscard]] std::string textAt(size_t position) const
    {
        return letterText(m_model, m_word.letters[position]);
    }

    void readStart()
    {
        if (m_word.letters.empty() || m_word.letters[0] != RunLetter::initial())
            fail(WordCondition::Form, 0, {NESTOR_TEXT("core", "The word must start with I0.")});
        if (m_spans[0].end > 1)
            fail(WordCondition::Form, 1,
                 {NESTOR_TEXT("core", "An action must follow I0, not '%1'."), {textAt(1)}});
        m_result.carried.emplace_back();
        for (m_block = 0; m_word.loop && m_block < m_spans.size(); ++m_block) {
            const auto [begin, end] = m_spans[m_block];
            if (*m_word.loop >= begin && *m_word.loop < end && (m_block == 0 || *m_word.loop != begin))
                fail(WordCondition::Form, *m_word.loop,
                     {NESTOR_TEXT("core", "The loop must start at an action.")});
        }
    }

    void readLoop(size_t loopBlock)
    {
        const LoopShape known{loopBlock - 1, m_spans.size() - loopBlock};
        for (; m_block < m_spans.size(); ++m_block)
            readBlock();
        // The run's own blocks repeat from where its loop closes, so a word that has them so far always will.
        const LoopReplay closed =
            closeLoop(m_model, {m_word.bound, m_result.trace.steps, known.start}, m_budget);
        for (size_t step = known.end(); step < closed.fired + (closed.refusal ? 1 : 0); ++step) {
            m_block = known.fold(step) + 1;
            m_pass = (step - known.start) / known.length + 1;
            readBlock();
        }
        ensure(closed.closed, "a word is valid although its loop does not close");
        const LoopShape lasso = folded(m_blocks, known, m_budget);
        m_result.trace.steps.resize(lasso.end());
        m_result.trace.loop = lasso.start;
    }

    /// Checks that pops count up from 0 and that pushes count down, and returns the number of pops.
    [[nodiscard]] int readOrder(BlockSpan span) const
    {
        if (!m_word.letters[span.begin].action)
            fail(WordCondition::Form, span.begin, {NESTOR_TEXT("core", "Only the first letter may be I0.")});
        int pops = 0;
        for (size_t position = span.begin + 1; position < span.end; ++position) {
            const RunLetter& previous = m_word.letters[position - 1];
            const RunLetter& letter = m_word.letters[position];
            if (letter.index >= m_word.bound)
                fail(WordCondition::Form, position,
                     {NESTOR_TEXT("core", "There is no letter '%1' at bound %2."),
                      {textAt(position), std::to_string(m_word.bound)}});
            const bool afterPush = previous.kind == LetterKind::Push;
            if (letter.kind == LetterKind::Pop ? afterPush || letter.index != pops++
                                               : afterPush && letter.index >= previous.index)
                fail(WordCondition::Form, position,
                     {NESTOR_TEXT("core",
                                  "'%1' cannot follow '%2': pops count up from 0, then pushes count down."),
                      {textAt(position), textAt(position - 1)}});
        }
        return pops;
    }

    /// Checks that the block names only values that it pops or creates, and returns its step.
    [[nodiscard]] Step readIndices(BlockSpan span, int m) const
    {
        const RunLetter& head = m_word.letters[span.begin];
        const auto isUnpopped = [m](AbstractValue value) { return !value.isConstant && value.index >= m; };
        const std::optional<Step> step = concreteStep(m_model, m_database, head);
        if (!step || std::ranges::any_of(head.arguments, isUnpopped))
            fail(WordCondition::Form, span.begin,
                 {NESTOR_TEXT("core", "'%1' names a value that its block neither pops nor creates."),
                  {textAt(span.begin)}});
        const auto created = static_cast<int>(createdValues(m_database, *step).size());
        for (size_t position = span.begin + 1 + m; position < span.end; ++position) {
            const int index = m_word.letters[position].index;
            if (index >= m || index < -created)
                fail(WordCondition::Form, position,
                     {NESTOR_TEXT("core", "'%1' names a value that its block neither pops nor creates."),
                      {textAt(position)}});
        }
        return *step;
    }

    /// A step that fires may put a new value in no fact, and that one is not pushed.
    void readBirths(BlockSpan span, const Step& step, const Transition* fired) const
    {
        const auto letters = std::span(m_word.letters).subspan(span.begin, span.end - span.begin);
        const std::vector<Value> created = createdValues(m_database, step);
        for (int count = 1; count <= std::ssize(created); ++count) {
            const auto push = std::ranges::find(letters, RunLetter::push(-count));
            const bool born = !fired || fired->target.find(created[count - 1]);
            if (born && push == letters.end())
                fail(WordCondition::Form, span.end - 1,
                     {NESTOR_TEXT("core", "The block must push every new value, from -1 to -%1."),
                      {std::to_string(created.size())}});
            if (!born && push != letters.end())
                fail(WordCondition::J, span.begin + (push - letters.begin()),
                     {NESTOR_TEXT("core", "The step puts this new value in no fact, so 'push %1' must go."),
                      {std::to_string(-count)}});
        }
    }

    void readSurvivors(BlockSpan span, int m, const Database& after) const
    {
        const auto letters = std::span(m_word.letters).subspan(span.begin, span.end - span.begin);
        for (int index = 0; index < m; ++index) {
            const StackEntry& entry = byRecency(m_database, index);
            const auto push = std::ranges::find(letters, RunLetter::push(index));
            const bool pushed = push != letters.end();
            if (pushed == (after.find(entry.value) != nullptr))
                continue;
            const std::vector arguments{valueName(m_model, entry.value, entry.type), std::to_string(index)};
            if (pushed)
                fail(WordCondition::J, span.begin + (push - letters.begin()),
                     {NESTOR_TEXT("core", "%1 is gone after this step, so 'push %2' must go."), arguments});
            fail(WordCondition::J, span.begin + 1 + index,
                 {NESTOR_TEXT("core", "%1 is still there after this step, so 'push %2' is missing."),
                  arguments});
        }
    }

    void readBlock()
    {
        const BlockSpan span = m_spans[m_block];
        const int m = readOrder(span);
        if (const int window = windowSize(m_database, m_word.bound); m != window)
            fail(WordCondition::M, span.begin + std::min(m, window + 1),
                 {NESTOR_TEXT("core",
                              "The block must pop the whole window, which has size %1, but it pops %2."),
                  {std::to_string(window), std::to_string(m)}});
        const Step step = readIndices(span, m);
        Outcome outcome = fire(m_model, m_database, step, m_word.bound, m_budget);
        readBirths(span, step, std::get_if<Transition>(&outcome));
        if (const auto* refusal = std::get_if<Refusal>(&outcome))
            fail(WordCondition::Guard, span.begin, refusal->message);
        auto& transition = std::get<Transition>(outcome);
        readSurvivors(span, m, transition.target);
        if (m_pass == 1)
            record(span, transition);
        m_database = std::move(transition.target);
    }

    void record(BlockSpan span, const Transition& transition)
    {
        m_result.trace.steps.push_back(transition.step);
        const Block& block =
            m_blocks.emplace_back(m_word.letters.begin() + span.begin, m_word.letters.begin() + span.end);
        for (const RunLetter& letter : block) {
            if (letter.kind == LetterKind::Internal)
                m_result.carried.emplace_back();
            else if (letter.index >= 0)
                m_result.carried.emplace_back(byRecency(m_database, letter.index));
            else
                m_result.carried.emplace_back(
                    *transition.target.find(Value::fresh(m_database.nextNumber() - letter.index - 1)));
        }
    }

    const Model& m_model;
    const RunWord& m_word;
    Budget& m_budget;
    std::vector<BlockSpan> m_spans;
    Database m_database;
    size_t m_block = 0;
    size_t m_pass = 1;
    std::vector<Block> m_blocks; ///< By step.
    DecodedWord m_result;
};

} // namespace

DecodedWord decode(const Model& model, const RunWord& word, Budget& budget)
{
    if (std::optional<Refusal> refusal = refusalOfWords(model))
        return {WordFault{.reason = std::move(refusal->message)}};
    return Decoder(model, word, budget).decode();
}

std::string_view conditionName(WordCondition condition)
{
    switch (condition) {
    case WordCondition::M: return "m";
    case WordCondition::J: return "J";
    case WordCondition::Guard: return "guard";
    case WordCondition::Form: break;
    }
    return "form";
}

Message WordFault::headline() const
{
    return {pass == 1 ? NESTOR_TEXT("core", "Block %1 breaks the condition '%2'.")
                      : NESTOR_TEXT("core", "Block %1 breaks the condition '%2' in pass %3 of the loop."),
            {std::to_string(block), std::string(conditionName(condition)), std::to_string(pass)}};
}

} // namespace nestor
