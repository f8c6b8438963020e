declare module 'virtual:fonts' {
  const faces: Record<'upright' | 'uprightGreek' | 'italic' | 'italicGreek' | 'signs', string>;
  export default faces;
}
