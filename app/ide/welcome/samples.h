#pragma once

#include <QString>

#include <vector>

namespace nestor {

class Ide;

/// A model of the folder samples/, which is built into the program.
struct Sample {
    const char* name; ///< Of its file, without ".dms".
    const char* icon;
    QString title;
    QString summary;
    QString topic; ///< What it teaches.
};

/// In the order of the gallery.
[[nodiscard]] std::vector<Sample> samples();

/// Opens a copy that has no file, or goes to such a copy if it is still unchanged. If the sample comes with
/// a trace, the timeline stands at its start. Returns whether there is such a sample.
bool openSample(Ide& ide, const QString& name);

} // namespace nestor
