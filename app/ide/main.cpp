#include "app/ide/features.h"
#include "app/ide/ide.h"
#include "app/ide/language/language.h"
#include "app/ide/shell/termination.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>

#include <cstdlib>

namespace {

constexpr int signalledStatus = 128;

} // namespace

int main(int argc, char* argv[])
{
    using namespace nestor;

    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"nestor"_s);
    QApplication::setApplicationName(u"Nestor"_s);
    QApplication::setApplicationVersion(toQString(NESTOR_VERSION));

    Settings settings(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation)
                      + u"/nestor/nestor-ide.conf"_s);
    const Language language(settings);

    QCommandLineParser parser;
    parser.setApplicationDescription(Ide::tr("Edits, checks and steps through data-aware processes."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"files"_s, Ide::tr("The models to open, and a trace after its model."),
                                 u"[FILE...]"_s);
    parser.process(application);

    Prompts prompts;
    Ide ide(settings, prompts,
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/nestor"_s);
    installFeatures(ide);
    const Termination termination;
    QObject::connect(&termination, &Termination::requested, &ide, [&ide](int signal) {
        emit ide.ending();
        std::_Exit(signalledStatus + signal);
    });
    QObject::connect(&application, &QGuiApplication::commitDataRequest, &ide, &Ide::ending);
    ide.start(parser.positionalArguments());
    const int status = QApplication::exec();
    // All is written by now. A job that reads a huge text, or frees a huge search, would take seconds to end.
    if (ide.jobs.hasThreads())
        std::_Exit(status);
    return status;
}
