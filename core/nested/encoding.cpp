#include "core/nested/encoding.h"

#include "core/check/loop.h"
#include "core/nested/abstraction.h"
#include "core/nested/loop_shape.h"
#include "core/semantics/replay.h"

#include <algorithm>
#include <span>

namespace nestor {
namespace {

/// block(action, s, m, J).
Block blockOf(const Model& model, const Database& before, const Transition& transition, int bound)
{
    Block block{abstractStep(model, before, transition.step)};
    const int m = windowSize(before, bound);
    for (int index = 0; index < m; ++index)
        block.push_back(RunLetter::pop(index));
    for (int index = m - 1; index >= 0; --index) {
        if (transition.target.find(byRecency(before, index).value))
            block.push_back(RunLetter::push(index));
    }
    const std::vector<Value> created = createdValues(before, transition.step);
    for (int count = 1; count <= std::ssize(created); ++count) {
        if (transition.target.find(created[count - 1]))
            block.push_back(RunLetter::push(-count));
    }
    return block;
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
        Outcome outcome = fire(m_model, m_database, step, m_bound, m_budget);
        if (const auto* refusal = std::get_if<Refusal>(&outcome))
            throw Refusal(*refusal);
        m_blocks.push_back(blockOf(m_model, m_database, std::get<Transition>(outcome), m_bound));
        m_database = std::move(std::get<Transition>(outcome).target);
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
