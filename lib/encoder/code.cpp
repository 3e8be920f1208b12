#include "encoder/code_model.hpp"
#include "support/symbol_io.hpp"

#include <rslist/encoder.hpp>

namespace rslist {

detail::CodeModel::Pointer detail::CodeModel::shortened(std::size_t /*length*/) const {
    fail(ErrorKind::unsupported, "only a Reed-Solomon code can be shortened");
}

detail::CodeModel::Pointer detail::CodeModel::omitting(const Omissions& /*omissions*/) const {
    fail(ErrorKind::unsupported, "only a Reed-Solomon code can have punctured or zero positions");
}

Code::Code(std::shared_ptr<const detail::CodeModel> model) noexcept : model_{std::move(model)} {}

Code Code::shortened(std::size_t length) const {
    return length == this->length() ? *this : Code{model_->shortened(length)};
}

Code Code::omitting(const Omissions& omissions) const {
    const bool none = omissions.punctured.empty() && omissions.zeros.empty();
    return none ? *this : Code{model_->omitting(omissions)};
}

Code Code::with_kernel(Kernel kernel) const {
    return kernel == field().kernel() ? *this : Code{model_->with_kernel(kernel)};
}

Family Code::family() const noexcept {
    return model_->shape().family;
}

const Field& Code::field() const noexcept {
    return model_->shape().field;
}

std::size_t Code::length() const noexcept {
    return model_->shape().length;
}

std::size_t Code::dimension() const noexcept {
    return model_->shape().dimension;
}

std::size_t Code::block_size() const noexcept {
    return model_->shape().block_size;
}

std::size_t Code::positions() const noexcept {
    return length() / block_size();
}

std::size_t Code::distance() const noexcept {
    return model_->shape().distance;
}

std::size_t Code::unique_radius() const noexcept {
    return (distance() - 1) / 2;
}

void Encoder::encode(ConstSymbolSpan message, SymbolSpan word) const {
    detail::require_length(message, code_.dimension(), "message");
    detail::require_output(word, code_.length(), code_.field(), "word");
    code_.model().encode(message, word);
}

void Encoder::extract_message(ConstSymbolSpan word, SymbolSpan message) const {
    detail::require_length(word, code_.length(), "word");
    detail::require_output(message, code_.dimension(), code_.field(), "message");
    code_.model().extract_message(word, message);
}

} // namespace rslist
