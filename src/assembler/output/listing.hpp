// What a pass writes down as it goes, for people and debuggers: the listing and the SLD file.
#pragma once

#include "assembler/encode/timing.hpp"
#include "assembler/output/emitter.hpp"

namespace vft::assembler {

class Listing {
public:
    Listing(const Emitter& code, const Tstates& tstates, const Settings& settings, Budget& budget)
        : code_(code), tstates_(tstates), settings_(settings), budget_(budget) {}

    // Starts the row of a piece. It gets the bytes and T-states that come before the next one.
    void begin_row(const Frame& frame, const Piece& piece, std::string_view text, bool skipped);
    void add_remark(std::string_view text);
    std::string finish();

private:
    void end_row();

    const Emitter& code_;
    const Tstates& tstates_;
    const Settings& settings_;
    Budget& budget_;
    std::string text_;

    struct Row {
        std::string lead;  // the line's number
        std::string source;
        int address = 0;
        std::size_t first_byte = 0;
        Tstates before;
        bool expanded = false;
        bool skipped = false;
    };
    std::optional<Row> row_;
};

// Source-level debugging data, as DeZog reads it.
class Sld {
public:
    Sld(const Options& options, Budget& budget) : options_(options), budget_(budget) {}

    std::vector<std::string> keywords;
    bool swapped = false;  // rows name a macro's own line first

    // The row of a device that covers the whole source comes first.
    void add_device(const Frame& frame, const DeviceModel& model, bool covers_all);
    // `symbol`, if any, decides at the end whether the row gets "+used".
    void add(const Frame& frame, int page, int value, char type, std::string data,
             const Name* symbol = nullptr);
    void add_comment(const Frame& frame, const Piece& piece, int page, int address);
    std::string finish() const;

private:
    void add_row(std::string text, const Name* symbol = nullptr);
    std::string file_name(const Piece& piece);
    std::string place(const Frame& frame, const Piece& piece);

    struct Row {
        std::string text;
        const Name* symbol = nullptr;
    };

    const Options& options_;
    Budget& budget_;
    std::vector<Row> rows_;
    std::map<const SourceFile*, std::string> file_names_;
};

}  // namespace vft::assembler
