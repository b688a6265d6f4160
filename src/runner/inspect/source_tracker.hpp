// Follows the text interpreter through files, screens and strings, so that any moment has a place.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/text/source.hpp"
#include "runner/boot/image.hpp"
#include "runner/boot/word_place.hpp"
#include "runner/inspect/dictionary.hpp"
#include "runner/inspect/watches.hpp"

namespace vft::runner {

class SourceTracker {
public:
    // With `verbatim`, included files are not turned into the Spectrum's form.
    SourceTracker(const ForthSystem& system, Dictionary& dictionary, Watches& watches, const Image& image,
                  bool verbatim);

    // The line about to be typed is the user's. In messages, `lines_before` are added to a source's own.
    void expect_typed(const SourceFile& source, int lines_before);
    // The line about to be typed is ours. Whatever it includes is a library.
    void expect_ours();
    // It is ours, and includes `source`, which Forth will read as `served`.
    void expect_offered(const SourceFile& source, const Bytes& served, int lines_before);

    // The word that the interpreter has reached. Its file is empty if the text is ours.
    Location place() const;
    // The same, in the innermost text that is no library.
    Location users_place() const;
    // An "included from here" for each text around the innermost.
    void add_origins(Diagnostic& diagnostic) const;
    bool in_library() const;
    // EVALUATE is at work.
    bool in_string() const { return frames_[depth() - 1].kind == Kind::string; }
    // The line that we typed has yet to open its file.
    bool awaits_offered_file() const { return awaits_offered_; }
    // NEEDS is at work, and has not opened a file.
    bool is_seeking_library() const;
    // The name of a file that is open twice over, if there is one.
    std::optional<std::string> file_including_itself() const;

    // Reads the dictionary's new words, and notes where they were defined.
    void take_new_words();
    // `action` is told of each word that is found from now on.
    void on_new_word(std::function<void(const Word&)> action) { listeners_.push_back(std::move(action)); }

private:
    enum class Kind { typed, file, screen, string };

    struct Frame {
        Kind kind = Kind::typed;
        Address rp = 0;
        Address handle = 0;
        bool library = false;
        std::shared_ptr<const SourceFile> text;
        std::string name_in_image;               // if the build has generated the text
        std::vector<std::uint32_t> line_starts;  // in the bytes that Forth reads
        int line = 0;
        int lines_before = 0;
        int first_column = 0;  // of what is in the line buffer
        Location origin;       // where the enclosing text stood
    };

    void watch(std::string_view name, Watches::Action action);
    void enter_file();
    void identify(Frame& frame, const machine::OpenFile& file);
    void next_line(bool by_position);
    void announce(Word& word, Provenance provenance, const Location& where) const;
    void push(Frame frame);
    void enter_string();
    bool is_current(const Frame& frame) const;
    bool in_screen() const;
    std::size_t depth() const;
    SourceMap::Traced place_in(const Frame& frame) const;
    SourceMap::Traced place_in_screen() const;
    std::string name_in_image(const fs::path& host) const;

    const ForthSystem& system_;
    Dictionary& dictionary_;
    Watches& watches_;
    const Image& image_;
    bool verbatim_;
    std::vector<Frame> frames_{1};
    std::optional<Frame> offered_;  // kept, since the standard dialect reads a file twice
    bool awaits_offered_ = false;
    enum class Request { none, include, needs } request_ = Request::none;
    std::optional<std::uint64_t> needs_failed_at_;
    Watches::Handle evaluate_;
    std::vector<std::function<void(const Word&)>> listeners_;
};

}  // namespace vft::runner
