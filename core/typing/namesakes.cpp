#include "core/typing/namesakes.h"

#include <utility>

namespace nestor {
namespace {

/// A round settles all that depends on earlier text, so only chains that run backwards need more.
constexpr int mostRounds = 50;

} // namespace

std::optional<TypeId> Namesakes::decided(SourceRange name) const
{
    const auto found = m_decided.find(name);
    return found == m_decided.end() ? std::nullopt : std::optional(found->second);
}

bool Namesakes::answer(const Question& question, const Model& model, Inference& inference)
{
    const Term standIn = Term::variable(question.standIn);
    const Typing result = inference.typingOf(standIn);
    if (!question.owner)
        return result.kind == Typing::Kind::Data && m_decided.emplace(question.name, result.type).second;

    const Typing owner = inference.typingOf(*question.owner);
    std::vector<RelationId> fitting = question.fields;
    std::erase_if(fitting, [&](RelationId field) {
        const std::vector<Column>& columns = model.relations[field].columns;
        if (owner.kind == Typing::Kind::Data)
            return columns[0].type != owner.type;
        const bool isNumber = columns[1].type != unknownType && model.types[columns[1].type].numbers;
        return (result.kind == Typing::Kind::Data && columns[1].type != result.type)
               || (result.kind == Typing::Kind::Number && !isNumber);
    });
    if (fitting.size() == 1) {
        const std::vector<Column>& columns = model.relations[fitting.front()].columns;
        inference.require(*question.owner, question.name, Typing::data(columns[0].type, {}));
        inference.require(standIn, question.name, Typing::data(columns[1].type, {}));
        m_decided[question.name] = columns[0].type;
    } else if (owner.kind == Typing::Kind::Data) {
        m_decided[question.name] = owner.type;
    }
    return m_decided.contains(question.name);
}

bool Namesakes::solve(const Model& model, Inference& inference)
{
    if (std::exchange(m_solved, true) || m_open.empty())
        return false;
    const auto isAnswered = [&](const Question& question) { return answer(question, model, inference); };
    int rounds = 0;
    while (rounds < mostRounds && std::erase_if(m_open, isAnswered) > 0)
        ++rounds;
    return true;
}

} // namespace nestor
