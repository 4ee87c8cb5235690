#pragma once

#include "app/ide/ide.h"

class QSpinBox;

namespace nestor {

/// Says what the database is that a random run has come to, or nothing if it is to go on.
using Arrival = std::function<QString(const Database& database, Budget& budget)>;

/// The commands that take random steps from the current one. Find it as the window's child of this class.
class RandomRuns : public QObject {
    Q_OBJECT

public:
    explicit RandomRuns(Ide& ide);

    [[nodiscard]] QSpinBox* lengthBox() const { return m_length; }
    [[nodiscard]] QSpinBox* seedBox() const { return m_seed; }

    /// Goes on until `arrival` has something to say; it must capture nothing but values. If no run that is
    /// tried gets there, the run stays as it is and the user is told `otherwise`.
    void runUntil(Arrival arrival, const QString& otherwise);

private:
    void runUntilBroken();

    Ide& m_ide;
    QSpinBox* m_length;
    QSpinBox* m_seed;
    JobRunner m_runner;
};

} // namespace nestor
