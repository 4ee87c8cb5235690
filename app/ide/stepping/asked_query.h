#pragma once

#include "app/ide/run/run_data.h"
#include "core/semantics/evaluate.h"
#include "core/typing/load.h"

#include <QCoreApplication>

namespace nestor {

/// A query as the user types it, in which the values of a run can be named: `Offer#3`, `e3` or `Car#a`.
class AskedQuery {
    Q_DECLARE_TR_FUNCTIONS(nestor::QueriesPane)

public:
    AskedQuery(const RunData& run, const QString& text);

    /// Empty unless it cannot be asked, and then nothing else may be called.
    [[nodiscard]] const QString& fault() const { return m_fault; }
    [[nodiscard]] const Model& model() const { return *m_read.model; }
    /// The variables that its answers are for.
    [[nodiscard]] const std::vector<VariableId>& open() const { return m_open; }
    /// With no open variable, a true query has one empty answer.
    [[nodiscard]] std::vector<Tuple> answersIn(const Database& database, Budget& budget) const;
    /// `true`, `false` or "3 answers".
    [[nodiscard]] QString summary(size_t answers) const;

private:
    FormulaResult m_read;
    Assignment m_named;
    std::vector<VariableId> m_open;
    QString m_fault;
};

} // namespace nestor
