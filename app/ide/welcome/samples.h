#pragma once

#include <QString>

#include <vector>

namespace nestor {

class Ide;

/// A model of the folder samples/, which is built into the program.
struct Sample {
    const char* name; ///< Of its file within that folder, without ".dms".
    const char* icon;
    QString title;
    QString summary;
    QString topic; ///< What it teaches.
};

struct Shelf {
    QString title;
    std::vector<Sample> samples;
};

/// In the order of the gallery.
[[nodiscard]] std::vector<Shelf> shelves();

/// Opens a copy that has no file, or goes to such a copy if it is still unchanged. If the sample comes with
/// a trace, the timeline stands at its start. Returns whether there is such a sample.
bool openSample(Ide& ide, const QString& name);

} // namespace nestor
