#pragma once

#include "core/os/signals.h"

#include <QObject>

namespace nestor {

/// While it lives, the signals that an os::SignalPipe catches arrive as requested(), on the GUI thread.
class Termination : public QObject {
    Q_OBJECT

public:
    Termination();
    ~Termination() override;

signals:
    void requested(int signal);

private:
    os::SignalPipe m_pipe;
};

} // namespace nestor
