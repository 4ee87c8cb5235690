#include "app/ide/shell/termination.h"

#include <QSocketNotifier>

namespace nestor {

Termination::Termination()
{
    const std::optional<int> descriptor = m_pipe.descriptor();
    if (!descriptor)
        return;
    connect(new QSocketNotifier(*descriptor, QSocketNotifier::Read, this), &QSocketNotifier::activated, this,
            [this] {
                if (const std::optional<int> signal = m_pipe.take())
                    emit requested(*signal);
            });
}

Termination::~Termination()
{
    delete findChild<QSocketNotifier*>(); // Before its pipe is closed.
}

} // namespace nestor
