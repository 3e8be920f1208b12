id: rslist_decoder
label: rslist Decoder
category: '[rslist]'
flags: [python]

parameters:
-   id: code
    label: Code
    dtype: string
    default: ccsds
    hide: ${ 'all' if custom_code else 'none' }
-   id: length
    label: Shorten to n
    dtype: int
    default: '0'
    hide: ${ 'none' if length else 'part' }
-   id: depth
    label: Interleaving
    dtype: int
    default: '1'
-   id: effort
    label: Effort
    dtype: int
    default: '2'
-   id: crc
    label: CRC
    dtype: string
    default: ''
    hide: ${ 'none' if crc else 'part' }
-   id: kind
    label: Soft values
    dtype: enum
    default: samples
    options: [samples, llr]
    option_labels: [Samples at any scale, Log-likelihood ratios]
    hide: part
-   id: positive
    label: Positive means
    dtype: enum
    default: '1'
    options: ['1', '0']
    hide: part
-   id: custom_code
    label: Code object
    category: Advanced
    dtype: raw
    default: None
    hide: ${ 'none' if custom_code else 'part' }
-   id: keywords
    label: More keywords
    category: Advanced
    dtype: raw
    default: '{}'
    hide: part

inputs:
-   domain: message
    id: in

outputs:
-   domain: message
    id: out
    optional: true

asserts:
- ${ length >= 0 }
- ${ depth >= 1 }
- ${ 0 <= effort <= 4 }
- ${ isinstance(keywords, dict) }

templates:
    imports: |-
        import rslist
        import rslist.gnuradio
    make: |-
        rslist.gnuradio.decoder(
        % if custom_code():
            (${custom_code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % else:
            rslist.Code.named(${code})${'' if str(length) == '0' else '.shortened(%s)' % length},
        % endif
            depth=${depth},
            kind=${repr(str(kind))},
            positive=${positive},
            effort=${effort},
            crc=(${crc}) or None,
            **(${keywords}),
        )

documentation: |-
    Decodes each PDU, a Reed-Solomon frame, to its message. A PDU holds bytes, or floats with one soft value for each bit. A short one is a shortened frame.

    The metadata passes through and gains errors, the symbols that were corrected. A PDU that is bad or does not decode is dropped and counted.

    Code: a preset's name, such as ccsds, ccsds-conventional or dvb.
    Shorten to n: the symbols in each word, with its parity; 0 keeps the code's length.
    Interleaving: the words in a frame.
    Effort: from 0 to 4, how hard to try on what ordinary decoding loses.
    CRC: the check that ends each message, if any: crc16-ccsds, crc16-x25, crc32 or crc32c.
    Code object: an rslist.Code to use in place of the preset.
    More keywords: a dict of other options of rslist.Decoder, such as {'mode': 'unique'}.

file_format: 1
