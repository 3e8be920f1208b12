#include "buffers.hpp"
#include "choices.hpp"
#include "exclusive.hpp"

#include <rslist/batch.hpp>
#include <rslist/cut_off.hpp>
#include <rslist/frame.hpp>

#include <algorithm>
#include <cstring>
#include <limits>

namespace rslist::python {
namespace {

/// A Result, as results.py reads it.
struct Verdict {
    double confidence;
    std::int32_t errors;
    std::int32_t radius;
    std::int32_t status;
    std::int32_t mode;
};

void write_verdicts(std::span<const Result> results, std::span<std::uint8_t> verdicts) {
    if (verdicts.size() != results.size() * sizeof(Verdict)) {
        throw Error{ErrorKind::length, "there must be one verdict for each word"};
    }
    for (std::size_t i = 0; i < results.size(); ++i) {
        const Result& result = results[i];
        const Verdict verdict{
            result.confidence().value_or(std::numeric_limits<double>::quiet_NaN()),
            static_cast<std::int32_t>(result.errors()), static_cast<std::int32_t>(result.radius()),
            static_cast<std::int32_t>(result.status()), static_cast<std::int32_t>(result.mode())};
        std::memcpy(&verdicts[i * sizeof verdict], &verdict, sizeof verdict);
    }
}

py::list rows_of(const std::vector<CandidateList>& lists) {
    py::list rows;
    for (const CandidateList& list : lists) {
        py::list candidates;
        for (const Candidate& each : list) {
            candidates.append(py::make_tuple(bytearray_of(each.message),
                                             bytearray_of(each.codeword), each.positions,
                                             each.confidence, each.accepted));
        }
        const Result& result = list.result();
        rows.append(py::make_tuple(name(result.status()), name(result.mode()), result.radius(),
                                   candidates));
    }
    return rows;
}

/// The buffers of the tuple (kind, values, positive is 1, symbols or None).
class SoftBuffers {
public:
    explicit SoftBuffers(const py::tuple& soft)
        : values_{soft[1], Buffer::Use::read_typed}, symbols_{soft[3]},
          input_{values_
                     .soft(chosen("kind", soft[0].cast<std::string>(), SoftKind::reliabilities),
                           soft[2].cast<bool>() ? Positive::one : Positive::zero)
                     .with_symbols(symbols_.symbols())} {}

    [[nodiscard]] const SoftInput& input() const noexcept { return input_; }
    [[nodiscard]] std::size_t width() const noexcept { return values_.symbols().width(); }

private:
    Buffer values_;
    Buffer symbols_;
    SoftInput input_;
};

/// A BatchCodec, with what the command adds to one: hard decisions for the soft words that it
/// loses, and doubt about the end of a stream.
class Coder {
public:
    Coder(const Code& code, const BatchOptions& batch, const DecoderOptions& options)
        : codec{code, batch, options}, code_{code}, depth_{batch.depth}, options_{options} {}

    /// `erasures` must ascend.
    std::span<const Result> decode(const SoftBuffers& soft, SymbolSpan frames, Positions erasures) {
        const auto results = codec.decode(soft.input(), frames, erasures);
        if (soft.input().kind() == SoftKind::reliabilities) {
            return results; // The frames began as their symbols.
        }
        const std::size_t length = codec.frame_length();
        for (std::size_t first = 0; first < frames.size(); first += length) {
            const auto own = results.subspan(first / length * depth_, depth_);
            if (!std::ranges::all_of(own, &Result::operator bool)) {
                const std::size_t size = std::min(length, frames.size() - first);
                decide(soft, soft.input().size() / frames.size(), first, size, erasures);
                fill_lost_words(own, frames.subspan(first, size));
            }
        }
        return results;
    }

    /// Decodes the short end of a stream, or leaves it alone if it may be cut off: then it gives
    /// nothing.
    std::span<const Result> decode_end(SymbolSpan frame, Positions erasures) {
        const std::size_t missing = codec.frame_length() - frame.size();
        if (missing >= codec.message_length()) {
            return {};
        }
        auto* const bytes = static_cast<std::uint8_t*>(frame.data());
        values_.assign(bytes, bytes + frame.size() * frame.width());
        const auto results = codec.decode(frame, erasures);
        if (may_be_cut_off(code_, options_, missing, results, codec.constant_words(), erasures)) {
            std::ranges::copy(values_, bytes);
            return {};
        }
        return results;
    }

    BatchCodec codec;

private:
    /// Sets decisions_ for `size` symbols from `first` on, which have `each` values apiece.
    void decide(const SoftBuffers& soft, std::size_t each, std::size_t first, std::size_t size,
                Positions erasures) {
        const SoftInput& all = soft.input();
        const std::size_t bytes = each * soft.width();
        const auto* const start = static_cast<const std::uint8_t*>(all.data()) + first * bytes;
        values_.assign(start, start + size * bytes);
        // An erased value may be anything, even NaN.
        const int blank = all.format() == SoftFormat::u8 ? 128 : 0;
        for (auto place = std::ranges::lower_bound(erasures, first);
             place != erasures.end() && *place - first < size; ++place) {
            std::memset(&values_[(*place - first) * bytes], blank, bytes);
        }
        if (!decider_) {
            decider_.emplace(code_, depth_, DecoderOptions{.radius = 0, .short_frames = true});
        }
        decisions_.resize(size);
        decider_->hard_decisions(
            SoftInput{all.kind(), all.format(), values_.data(), size * each, all.positive()},
            decisions_);
    }

    void fill_lost_words(std::span<const Result> results, SymbolSpan frame) const {
        static_assert(std::endian::native == std::endian::little);
        for (std::size_t place = 0; place < frame.size(); ++place) {
            if (!results[place % depth_]) {
                std::memcpy(frame.subspan(place, 1).data(), &decisions_[place], frame.width());
            }
        }
    }

    Code code_;
    std::size_t depth_;
    DecoderOptions options_;
    std::optional<FrameCodec> decider_;
    std::vector<std::uint8_t> values_;
    std::vector<Symbol> decisions_;
};

using SharedCoder = Exclusive<Coder>;

std::unique_ptr<SharedCoder> make_coder(const Code& code, std::size_t depth, std::size_t threads,
                                        const DecoderOptions& given, py::handle accept) {
    DecoderOptions options = given;
    options.short_frames = true; // The Python side knows the shapes, and refuses what it should.
    return std::make_unique<SharedCoder>(
        [=](const void* object) mutable {
            options.accept = accept_by(accept, object);
            return Coder{code, {.threads = threads, .depth = depth}, options};
        },
        threads);
}

template <void (BatchCodec::*Step)(ConstSymbolSpan, SymbolSpan)>
void transform(SharedCoder& shared, py::handle from, py::handle to) {
    const Buffer input{from};
    const Buffer output{to, Buffer::Use::write};
    shared.use([&](Coder& coder) { (coder.codec.*Step)(input.symbols(), output.symbols()); });
}

void decode_hard(SharedCoder& shared, py::handle frames, py::handle erasures, py::handle verdicts) {
    const Buffer symbols{frames, Buffer::Use::write};
    const Buffer erased{erasures};
    const Buffer output{verdicts, Buffer::Use::write};
    shared.use([&](Coder& coder) {
        write_verdicts(coder.codec.decode(symbols.symbols(), erased.positions()), output.bytes());
    });
}

bool decode_end(SharedCoder& shared, py::handle frame, py::handle erasures, py::handle verdicts) {
    const Buffer symbols{frame, Buffer::Use::write};
    const Buffer erased{erasures};
    const Buffer output{verdicts, Buffer::Use::write};
    std::vector<Result> results;
    shared.use([&](Coder& coder) {
        const auto believed = coder.decode_end(symbols.symbols(), erased.positions());
        results.assign(believed.begin(), believed.end());
    });
    const bool is_cut_off = results.empty();
    results.resize(output.bytes().size() / sizeof(Verdict));
    write_verdicts(results, output.bytes());
    return is_cut_off;
}

void decode_soft(SharedCoder& shared, const py::tuple& soft, py::handle frames, py::handle erasures,
                 py::handle verdicts) {
    const SoftBuffers input{soft};
    const Buffer symbols{frames, Buffer::Use::write};
    const Buffer erased{erasures};
    const Buffer output{verdicts, Buffer::Use::write};
    shared.use([&](Coder& coder) {
        write_verdicts(coder.decode(input, symbols.symbols(), erased.positions()), output.bytes());
    });
}

template <class Input>
py::list list_from(SharedCoder& shared, const Input& input, py::handle erasures) {
    const Buffer erased{erasures};
    std::vector<CandidateList> lists;
    shared.use([&](Coder& coder) { lists = coder.codec.list(input, erased.positions()); });
    return rows_of(lists);
}

template <class Enum>
py::list names_up_to(Enum last) {
    py::list names;
    for (int i = 0; i <= static_cast<int>(last); ++i) {
        names.append(name(static_cast<Enum>(i)));
    }
    return names;
}

} // namespace

void bind_codecs(py::module_& module) {
    module.attr("statuses") = names_up_to(Status::failed);
    module.attr("modes") = names_up_to(Mode::osd);
    py::class_<SharedCoder>(module, "Coder", py::module_local{})
        .def(py::init(&make_coder))
        .def("encode", transform<&BatchCodec::encode>)
        .def("extract_messages", transform<&BatchCodec::extract_messages>)
        .def("decode", decode_hard)
        .def("decode_end", decode_end)
        .def("decode_soft", decode_soft)
        .def("list",
             [](SharedCoder& shared, py::handle frames, py::handle erasures) {
                 return list_from(shared, ConstSymbolSpan{Buffer{frames}.symbols()}, erasures);
             })
        .def("list_soft", [](SharedCoder& shared, const py::tuple& soft, py::handle erasures) {
            return list_from(shared, SoftBuffers{soft}.input(), erasures);
        });
}

} // namespace rslist::python
