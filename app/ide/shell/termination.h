#pragma once

#include <QObject>

#include <array>
#include <csignal>

namespace nestor {

/// While it lives, SIGTERM, SIGHUP and SIGINT arrive as requested(), on the GUI thread. Each does so once, so
/// that a second one still ends a program that hangs. There can be only one of these at a time.
class Termination : public QObject {
    Q_OBJECT

public:
    Termination();
    ~Termination() override;

signals:
    void requested(int signal);

private:
    static constexpr std::array caught{SIGTERM, SIGHUP, SIGINT};

    std::array<struct sigaction, caught.size()> m_before{};
    int m_readEnd = -1;
};

} // namespace nestor
