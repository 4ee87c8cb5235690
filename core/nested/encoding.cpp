#include "core/nested/encoding.h"

#include "core/check/loop.h"
#include "core/nested/abstraction.h"
#include "core/nested/loop_shape.h"
#include "core/semantics/replay.h"

#include <algorithm>
#include <span>

namespace nestor {
namespace {

/// block(action, s, m, J) as if no value died, with the value of each push.
struct Draft {
    Block start;
    std::vector<std::pair<RunLetter, Value>> pushes;
};

Draft draftOf(const Model& model, const Database& before, const Step& step, int bound)
{
    Draft draft{{abstractStep(model, before, step)}};
    const int m = windowSize(before, bound);
    for (int index = 0; index < m; ++index)
        draft.start.push_back(RunLetter::pop(index));
    for (int index = m - 1; index >= 0; --index)
        draft.pushes.emplace_back(RunLetter::push(index), byRecency(before, index).value);
    const std::vector<Value> created = createdValues(before, step);
    for (int count = 1; count <= std::ssize(created); ++count)
        draft.pushes.emplace_back(RunLetter::push(-count), created[count - 1]);
    return draft;
}

Block blockOf(Draft draft, const Database& after)
{
    for (const auto& [letter, value] : draft.pushes) {
        if (after.find(value))
            draft.start.push_back(letter);
    }
    return std::move(draft.start);
}

class Encoder {
public:
    Encoder(const Model& model, const Trace& trace, int bound, Budget& budget)
        : m_model(model)
        , m_trace(trace)
        , m_bound(bound)
        , m_budget(budget)
        , m_database(model)
    {
    }

    std::variant<RunWord, RefusedStep> encode()
    {
        try {
            const size_t stem = m_trace.loop.value_or(m_trace.steps.size());
            while (m_blocks.size() < stem)
                take(m_trace.steps[m_blocks.size()]);
            return m_trace.loop ? encodeLoop({stem, m_trace.steps.size() - stem}) : wordOf(m_blocks);
        } catch (const Refusal& refusal) {
            return RefusedStep{m_blocks.size(), refusal};
        }
    }

private:
    [[nodiscard]] RunWord wordOf(std::span<const Block> blocks) const
    {
        RunWord word{m_bound, {RunLetter::initial()}};
        for (const Block& block : blocks)
            word.letters.insert(word.letters.end(), block.begin(), block.end());
        return word;
    }

    void take(const Step& step)
    {
        Draft draft;
        Outcome outcome =
            fireInPlace(m_model, std::move(m_database), step, m_bound, m_budget,
                        [&](const Database& before) { draft = draftOf(m_model, before, step, m_bound); });
        if (const auto* refusal = std::get_if<Refusal>(&outcome))
            throw Refusal(*refusal);
        m_database = std::move(std::get<Transition>(outcome).target);
        m_blocks.push_back(blockOf(std::move(draft), m_database));
    }

    RunWord encodeLoop(LoopShape lasso)
    {
        const LoopReplay closed = closeLoop(m_model, {m_bound, m_trace.steps, m_trace.loop}, m_budget);
        for (size_t index = lasso.start; index < closed.fired; ++index) {
            take(index < lasso.end()
                     ? m_trace.steps[index]
                     : concreteStep(m_model, m_database, m_blocks[lasso.fold(index)].front()).value());
        }
        if (closed.refusal)
            throw Refusal(*closed.refusal);
        const LoopShape known{closed.fired - closed.period, closed.period};
        const LoopShape shape = inWholePasses(m_blocks, known, lasso, m_budget);
        while (m_blocks.size() < shape.end())
            m_blocks.push_back(Block(m_blocks[known.fold(m_blocks.size())]));
        RunWord word = wordOf(std::span(m_blocks).first(shape.end()));
        word.loop = blocksOf(word)[shape.start + 1].begin;
        return word;
    }

    const Model& m_model;
    const Trace& m_trace;
    int m_bound;
    Budget& m_budget;
    Database m_database;
    std::vector<Block> m_blocks;
};

} // namespace

std::optional<Refusal> refusalOfWords(const Model& model)
{
    const auto given = std::ranges::find_if(model.relations, &Relation::given);
    if (given == model.relations.end())
        return std::nullopt;
    return Refusal{
        Refusal::Kind::Catalogue,
        {NESTOR_TEXT("core", "'%1' is 'given', which has no form in the paper: there a run starts from "
                             "one fixed database."),
         {given->name}},
        given->range};
}

std::variant<RunWord, RefusedStep> encode(const Model& model, const Trace& trace, Budget& budget)
{
    if (std::optional<Refusal> refusal = refusalOfWords(model))
        return RefusedStep{0, std::move(*refusal)};
    int bound = trace.bound.value_or(model.bound);
    if (!trace.bound) {
        const auto widen = [&](const Transition& step) { bound = std::clamp(step.needs, bound, maxBound); };
        if (ReplayEnd end = replayToEnd(model, trace, budget, widen); end.refusal)
            return RefusedStep{end.fired, std::move(*end.refusal)};
    }
    return Encoder(model, trace, bound, budget).encode();
}

} // namespace nestor
