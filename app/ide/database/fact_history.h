#pragma once

#include "app/ide/ide.h"

class QLabel;

namespace nestor {

class RowView;

/// The steps that add and remove one fact, or change one entity. It shows only once it has been given one,
/// until the run is another. A row's key is the position that its step leads to.
class FactHistory : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(nestor::FactHistory)

public:
    explicit FactHistory(Ide& ide);

    void tellOf(const Fact& fact);

private:
    void dismiss();

    Ide& m_ide;
    QLabel* m_title;
    RowView* m_list;
    JobRunner m_runner;
};

} // namespace nestor
