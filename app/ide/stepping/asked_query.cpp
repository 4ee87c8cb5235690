#include "app/ide/stepping/asked_query.h"

#include "app/ide/run/run_text.h"
#include "core/model/data.h"
#include "widgets/base/text.h"

#include <QRegularExpression>

namespace nestor {

/// A value such as `Offer#3` is read as the variable `Offer__3`, and `e3` as itself; both are then bound.
AskedQuery::AskedQuery(const RunData& run, const QString& text)
{
    static const QRegularExpression hash(uR"((?<=\w)#(?=\w))"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression valueName(uR"(^(?:(.+)__(\d+|[a-z])|e(\d+))$)"_s);
    m_read = loadQuery(run.model(), QString(text).replace(hash, u"__"_s).toStdString());
    if (!m_read.model) {
        m_fault = translated(
            std::ranges::find(m_read.diagnostics, Severity::Error, &Diagnostic::severity)->message);
        return;
    }
    for (const VariableId id : m_read.freeVariables) {
        const Variable& variable = model().variables[id];
        const QRegularExpressionMatch match = valueName.match(toQString(variable.name));
        const QString name =
            match.hasCaptured(1) ? match.captured(1) + u'#' + match.captured(2) : match.captured();
        const std::optional<ConstantId> pooled =
            match.hasCaptured(1) ? findConstant(model(), variable.type, name.toStdString()) : std::nullopt;
        const Value value = pooled ? Value::constant(*pooled)
                                   : Value::fresh(match.captured(match.lastCapturedIndex()).toInt());
        if (pooled || (run.nameOf(value) == name && valueSpan(model(), value, variable.type).text == name))
            m_named.push_back({id, value});
        else if (match.hasCaptured(1) && text.contains(name))
            m_fault = tr("This run has no value %1 that fits here.").arg(name);
        else
            m_open.push_back(id);
    }
}

std::vector<Tuple> AskedQuery::answersIn(const Database& database, Budget& budget) const
{
    if (!m_open.empty())
        return answers(model(), database, m_open, *m_read.formula, m_named, budget);
    return std::vector<Tuple>(holds(model(), database, *m_read.formula, m_named, budget) ? 1 : 0);
}

QString AskedQuery::summary(size_t answers) const
{
    if (m_open.empty())
        return truthSpan(answers > 0).text;
    return answers == 0 ? tr("no answers") : answers == 1 ? tr("1 answer") : tr("%L1 answers").arg(answers);
}

} // namespace nestor
