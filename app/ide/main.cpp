#include "app/ide/ide.h"
#include "app/ide/language/language.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>
#include <QStandardPaths>

int main(int argc, char* argv[])
{
    using namespace nestor;

    const QApplication application(argc, argv);
    QApplication::setOrganizationName(u"nestor"_s);
    QApplication::setApplicationName(u"Nestor"_s);
    QApplication::setApplicationVersion(toQString(NESTOR_VERSION));

    QSettings settings(u"nestor"_s, u"nestor-ide"_s);
    const Language language(settings);

    QCommandLineParser parser;
    parser.setApplicationDescription(Ide::tr("Edits, checks and steps through data-aware processes."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"files"_s, Ide::tr("The models to open."), u"[FILE...]"_s);
    parser.process(application);

    Prompts prompts;
    Ide ide(settings, prompts,
            QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/nestor"_s);
    ide.start(parser.positionalArguments());
    return QApplication::exec();
}
