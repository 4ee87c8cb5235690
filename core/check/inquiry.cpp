#include "core/check/inquiry.h"

#include "core/check/confirm.h"

namespace nestor::engine {
namespace {

constexpr Work leastPatience = 300 * millisecond;

bool isOfJudge(const std::optional<Obstacle>& obstacle)
{
    using enum Obstacle::Kind;
    return obstacle
           && (obstacle->kind == JudgeMissing || obstacle->kind == JudgeFailed
               || obstacle->kind == JudgeUndecided);
}

} // namespace

Inquiry::Inquiry(prover::Groundwork& groundwork, Question question, const std::string& judge)
    : m_groundwork(groundwork)
    , m_question(std::move(question))
    , m_judge(judge)
    , m_induction(groundwork)
    , m_walks(groundwork)
    , m_unrolling(groundwork)
{
}

bool Inquiry::lacksJudge() const
{
    return isOfJudge(m_finding.obstacle) && m_finding.obstacle->kind != Obstacle::Kind::JudgeUndecided;
}

void Inquiry::prove(Work allowance)
{
    const Effort& effort = m_groundwork.effort();
    const Work end = effort.spent() + allowance;
    const Work patience = std::max(allowance / 2, leastPatience);
    if (m_doubted && !isAnswered() && !lacksJudge()
        && !std::holds_alternative<Obstacle>(rulingOn(*m_doubted, patience)))
        m_doubted.reset();
    while (!isAnswered() && !lacksJudge() && effort.spent() < end) {
        std::optional<Argument> argument = ask(m_induction, ProofMethod::Sat, end - effort.spent());
        if (!argument)
            return;
        submit(std::move(*argument), patience);
    }
}

bool Inquiry::seemsProvable(Work allowance)
{
    return !isAnswered() && ask(m_induction, ProofMethod::Sat, allowance).has_value();
}

void Inquiry::hunt(Work allowance)
{
    if (!isAnswered())
        ask(m_walks, ProofMethod::RandomWalk, allowance / 3 * 2);
    if (!isAnswered())
        ask(m_unrolling, ProofMethod::Sat, allowance / 3);
}

std::optional<Argument> Inquiry::ask(Engine& engine, ProofMethod method, Work allowance)
{
    Effort& effort = m_groundwork.effort();
    const Forms& forms = m_groundwork.forms();
    Finding found;
    effort.within(allowance, [&] { found = engine.find(m_question); });
    forms.restrictToWritten(found);
    if (found.trace) {
        m_onlyReplayed =
            confirmTrace(forms, m_question, *found.trace, effort.budget()) == Confirmation::OnlyReplayed;
        m_method = found.byWalking ? ProofMethod::RandomWalk : method;
        m_finding = std::move(found);
        return std::nullopt;
    }
    if (found.stuck) {
        confirmStuck(forms, std::get<ReachQuery>(m_question), *found.stuck, effort.budget());
        m_finding.stuck = std::move(found.stuck);
    }
    if (found.obstacle && !m_finding.prefix
        && (found.prefix ? !lacksJudge() : !isOfJudge(m_finding.obstacle))) {
        if (found.prefix)
            replayed(forms.written(), *found.prefix, effort.budget());
        m_finding.obstacle = std::move(found.obstacle);
        m_finding.prefix = std::move(found.prefix);
    }
    return std::move(found.argument);
}

void Inquiry::submit(Argument argument, Work patience)
{
    const Ruling ruling = rulingOn(argument, patience);
    if (std::holds_alternative<Confirmed>(ruling)) {
        m_induction.share(m_question);
        return;
    }
    const auto* objection = std::get_if<Objection>(&ruling);
    m_induction.hear(objection ? *objection : Objection());
    if (!objection && !m_doubted)
        m_doubted = std::move(argument);
}

Ruling Inquiry::rulingOn(const Argument& argument, Work patience)
{
    // A prefix tells a reader more than the judge's doubts do.
    const auto blame = [&](const std::optional<Obstacle>& obstacle) {
        if (!m_finding.prefix || (obstacle && obstacle->kind != Obstacle::Kind::JudgeUndecided)) {
            m_finding.obstacle = obstacle;
            m_finding.prefix.reset();
        }
    };
    blame(Obstacle{Obstacle::Kind::JudgeUndecided}); // So it stands, should a limit end the hearing.
    Ruling ruling = judge(argument.certificate, m_judge, patience, m_undecided, m_groundwork.effort());
    if (std::holds_alternative<Confirmed>(ruling)) {
        m_finding = {.argument = argument};
        m_method = ProofMethod::Induction;
    } else if (const auto* obstacle = std::get_if<Obstacle>(&ruling)) {
        blame(*obstacle);
        ++m_undecided;
    } else {
        blame(std::nullopt);
    }
    return ruling;
}

} // namespace nestor::engine
