/**
 * Puts in the inbox, as 16 floats by columns, the matrix that the compositor's animations give a target at the page's
 * time, for a reference box of this size. Returns false when there are none.
 */
export declare function sampleAnimatedTransform(target: i32, width: f32, height: f32): bool;
