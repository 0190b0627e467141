// Each of these answers in the inbox, as protocol.ts lays out. `scale` is device pixels to a CSS pixel.

export declare function measureFont(font: i32, scale: f32): void;

/** `text` is a string; `direction` is a BaseDirection. */
export declare function shapeParagraph(text: usize, spans: usize, spanCount: i32, direction: i32, scale: f32): void;

/** Gives the new length. `change` is a CaseChange; `previous` is the code unit before the text. */
export declare function changeCase(text: usize, change: i32, font: i32, previous: i32): i32;

/** Whether the glyph has ink between two heights, in ems. If so, the inbox has how far left and right it goes. */
export declare function findInkInBand(glyph: i32, top: f32, bottom: f32): bool;
