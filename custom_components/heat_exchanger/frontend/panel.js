/* Built by scripts/build-card from card/src. Licences: LICENSES.txt. */
var Ip=Object.defineProperty;var Up=Object.getOwnPropertyDescriptor;var D=(t,e,n,r)=>{for(var o=r>1?void 0:r?Up(e,n):e,i=t.length-1,s;i>=0;i--)(s=t[i])&&(o=(r?s(e,n,o):s(o))||o);return r&&o&&Ip(e,n,o),o};function ui(t,e){return t==null||e==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}function Op(t,e){return t==null||e==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}function pi(t){let e,n,r;t.length!==2?(e=ui,n=(a,c)=>ui(t(a),c),r=(a,c)=>t(a)-c):(e=t===ui||t===Op?t:zp,n=t,r=t);function o(a,c,u=0,m=a.length){if(u<m){if(e(c,c)!==0)return m;do{let h=u+m>>>1;n(a[h],c)<0?u=h+1:m=h}while(u<m)}return u}function i(a,c,u=0,m=a.length){if(u<m){if(e(c,c)!==0)return m;do{let h=u+m>>>1;n(a[h],c)<=0?u=h+1:m=h}while(u<m)}return u}function s(a,c,u=0,m=a.length){let h=o(a,c,u,m-1);return h>u&&r(a[h-1],c)>-r(a[h],c)?h-1:h}return{left:o,center:s,right:i}}function zp(){return 0}function Fp(t){return t===null?NaN:+t}var zl=pi(ui),Rg=zl.right,Dg=zl.left,Lg=pi(Fp).center;var Ng=Fl(Vl),Hg=Fl(Vp);function Fl(t){return function(e,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:o,width:i,height:s}=e;if(!((i=Math.floor(i))>=0))throw new RangeError("invalid width");if(!((s=Math.floor(s!==void 0?s:o.length/i))>=0))throw new RangeError("invalid height");if(!i||!s||!n&&!r)return e;let a=n&&t(n),c=r&&t(r),u=o.slice();return a&&c?(Qr(a,u,o,i,s),Qr(a,o,u,i,s),Qr(a,u,o,i,s),Zr(c,o,u,i,s),Zr(c,u,o,i,s),Zr(c,o,u,i,s)):a?(Qr(a,o,u,i,s),Qr(a,u,o,i,s),Qr(a,o,u,i,s)):c&&(Zr(c,o,u,i,s),Zr(c,u,o,i,s),Zr(c,o,u,i,s)),e}}function Qr(t,e,n,r,o){for(let i=0,s=r*o;i<s;)t(e,n,i,i+=r,1)}function Zr(t,e,n,r,o){for(let i=0,s=r*o;i<r;++i)t(e,n,i,i+s,r)}function Vp(t){let e=Vl(t);return(n,r,o,i,s)=>{o<<=2,i<<=2,s<<=2,e(n,r,o+0,i+0,s),e(n,r,o+1,i+1,s),e(n,r,o+2,i+2,s),e(n,r,o+3,i+3,s)}}function Vl(t){let e=Math.floor(t);if(e===t)return Bp(t);let n=t-e,r=2*t+1;return(o,i,s,a,c)=>{if(!((a-=c)>=s))return;let u=e*i[s],m=c*e,h=m+c;for(let y=s,v=s+m;y<v;y+=c)u+=i[Math.min(a,y)];for(let y=s,v=a;y<=v;y+=c)u+=i[Math.min(a,y+m)],o[y]=(u+n*(i[Math.max(s,y-h)]+i[Math.min(a,y+h)]))/r,u-=i[Math.max(s,y-m)]}}function Bp(t){let e=2*t+1;return(n,r,o,i,s)=>{if(!((i-=s)>=o))return;let a=t*r[o],c=s*t;for(let u=o,m=o+c;u<m;u+=s)a+=r[Math.min(i,u)];for(let u=o,m=i;u<=m;u+=s)a+=r[Math.min(i,u+c)],n[u]=a/e,a-=r[Math.max(o,u-c)]}}var Wp=Array.prototype,Ig=Wp.slice;var jp=Math.sqrt(50),qp=Math.sqrt(10),Yp=Math.sqrt(2);function di(t,e,n){let r=(e-t)/Math.max(0,n),o=Math.floor(Math.log10(r)),i=r/Math.pow(10,o),s=i>=jp?10:i>=qp?5:i>=Yp?2:1,a,c,u;return o<0?(u=Math.pow(10,-o)/s,a=Math.round(t*u),c=Math.round(e*u),a/u<t&&++a,c/u>e&&--c,u=-u):(u=Math.pow(10,o)*s,a=Math.round(t/u),c=Math.round(e/u),a*u<t&&++a,c*u>e&&--c),c<a&&.5<=n&&n<2?di(t,e,n*2):[a,c,u]}function hi(t,e,n){if(e=+e,t=+t,n=+n,!(n>0))return[];if(t===e)return[t];let r=e<t,[o,i,s]=r?di(e,t,n):di(t,e,n);if(!(i>=o))return[];let a=i-o+1,c=new Array(a);if(r)if(s<0)for(let u=0;u<a;++u)c[u]=(i-u)/-s;else for(let u=0;u<a;++u)c[u]=(i-u)*s;else if(s<0)for(let u=0;u<a;++u)c[u]=(o+u)/-s;else for(let u=0;u<a;++u)c[u]=(o+u)*s;return c}function Ys(t,e,n){return e=+e,t=+t,n=+n,di(t,e,n)[2]}function Gs(t,e,n){e=+e,t=+t,n=+n;let r=e<t,o=r?Ys(e,t,n):Ys(t,e,n);return(r?-1:1)*(o<0?1/-o:o)}function Bl(t,e,n){let r;for(;;){let o=Ys(t,e,n);if(o===r||o===0||!isFinite(o))return[t,e];if(o>0){let i=Math.ceil(t/o),s=Math.floor(e/o);t=(i-(i*o>t))*o,e=(s+(s*o<e))*o}else if(o<0){let i=-o,s=Math.ceil(t*i),a=Math.floor(e*i);t=(s-(s/i>t))/i,e=(a+(a/i<e))/i}r=o}}var Ug=Gp(Math.random);function Gp(t){return function(n,r=0,o=n.length){let i=o-(r=+r);for(;i;){let s=t()*i--|0,a=n[i+r];n[i+r]=n[s+r],n[s+r]=a}return n}}var fi=globalThis,mi=fi.ShadowRoot&&(fi.ShadyCSS===void 0||fi.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Ks=Symbol(),Wl=new WeakMap,Co=class{constructor(e,n,r){if(this._$cssResult$=!0,r!==Ks)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=n}get styleSheet(){let e=this.o,n=this.t;if(mi&&e===void 0){let r=n!==void 0&&n.length===1;r&&(e=Wl.get(n)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&Wl.set(n,e))}return e}toString(){return this.cssText}},gi=t=>new Co(typeof t=="string"?t:t+"",void 0,Ks),J=(t,...e)=>{let n=t.length===1?t[0]:e.reduce((r,o,i)=>r+(s=>{if(s._$cssResult$===!0)return s.cssText;if(typeof s=="number")return s;throw Error("Value passed to 'css' function must be a 'css' function result: "+s+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(o)+t[i+1],t[0]);return new Co(n,t,Ks)},jl=(t,e)=>{if(mi)t.adoptedStyleSheets=e.map(n=>n instanceof CSSStyleSheet?n:n.styleSheet);else for(let n of e){let r=document.createElement("style"),o=fi.litNonce;o!==void 0&&r.setAttribute("nonce",o),r.textContent=n.cssText,t.appendChild(r)}},Qs=mi?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let n="";for(let r of e.cssRules)n+=r.cssText;return gi(n)})(t):t;var{is:Kp,defineProperty:Qp,getOwnPropertyDescriptor:Zp,getOwnPropertyNames:Jp,getOwnPropertySymbols:Xp,getPrototypeOf:eh}=Object,yi=globalThis,ql=yi.trustedTypes,th=ql?ql.emptyScript:"",nh=yi.reactiveElementPolyfillSupport,Ro=(t,e)=>t,Do={toAttribute(t,e){switch(e){case Boolean:t=t?th:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let n=t;switch(e){case Boolean:n=t!==null;break;case Number:n=t===null?null:Number(t);break;case Object:case Array:try{n=JSON.parse(t)}catch{n=null}}return n}},_i=(t,e)=>!Kp(t,e),Yl={attribute:!0,type:String,converter:Do,reflect:!1,useDefault:!1,hasChanged:_i};Symbol.metadata??=Symbol("metadata"),yi.litPropertyMetadata??=new WeakMap;var _n=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,n=Yl){if(n.state&&(n.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((n=Object.create(n)).wrapped=!0),this.elementProperties.set(e,n),!n.noAccessor){let r=Symbol(),o=this.getPropertyDescriptor(e,r,n);o!==void 0&&Qp(this.prototype,e,o)}}static getPropertyDescriptor(e,n,r){let{get:o,set:i}=Zp(this.prototype,e)??{get(){return this[n]},set(s){this[n]=s}};return{get:o,set(s){let a=o?.call(this);i?.call(this,s),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Yl}static _$Ei(){if(this.hasOwnProperty(Ro("elementProperties")))return;let e=eh(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(Ro("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Ro("properties"))){let n=this.properties,r=[...Jp(n),...Xp(n)];for(let o of r)this.createProperty(o,n[o])}let e=this[Symbol.metadata];if(e!==null){let n=litPropertyMetadata.get(e);if(n!==void 0)for(let[r,o]of n)this.elementProperties.set(r,o)}this._$Eh=new Map;for(let[n,r]of this.elementProperties){let o=this._$Eu(n,r);o!==void 0&&this._$Eh.set(o,n)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let n=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let o of r)n.unshift(Qs(o))}else e!==void 0&&n.push(Qs(e));return n}static _$Eu(e,n){let r=n.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,n=this.constructor.elementProperties;for(let r of n.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return jl(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,n,r){this._$AK(e,r)}_$ET(e,n){let r=this.constructor.elementProperties.get(e),o=this.constructor._$Eu(e,r);if(o!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:Do).toAttribute(n,r.type);this._$Em=e,i==null?this.removeAttribute(o):this.setAttribute(o,i),this._$Em=null}}_$AK(e,n){let r=this.constructor,o=r._$Eh.get(e);if(o!==void 0&&this._$Em!==o){let i=r.getPropertyOptions(o),s=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:Do;this._$Em=o;let a=s.fromAttribute(n,i.type);this[o]=a??this._$Ej?.get(o)??a,this._$Em=null}}requestUpdate(e,n,r,o=!1,i){if(e!==void 0){let s=this.constructor;if(o===!1&&(i=this[e]),r??=s.getPropertyOptions(e),!((r.hasChanged??_i)(i,n)||r.useDefault&&r.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(s._$Eu(e,r))))return;this.C(e,n,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,n,{useDefault:r,reflect:o,wrapped:i},s){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,s??n??this[e]),i!==!0||s!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(n=void 0),this._$AL.set(e,n)),o===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(n){Promise.reject(n)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[o,i]of this._$Ep)this[o]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[o,i]of r){let{wrapped:s}=i,a=this[o];s!==!0||this._$AL.has(o)||a===void 0||this.C(o,void 0,i,a)}}let e=!1,n=this._$AL;try{e=this.shouldUpdate(n),e?(this.willUpdate(n),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(n)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(n)}willUpdate(e){}_$AE(e){this._$EO?.forEach(n=>n.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(n=>this._$ET(n,this[n])),this._$EM()}updated(e){}firstUpdated(e){}};_n.elementStyles=[],_n.shadowRootOptions={mode:"open"},_n[Ro("elementProperties")]=new Map,_n[Ro("finalized")]=new Map,nh?.({ReactiveElement:_n}),(yi.reactiveElementVersions??=[]).push("2.1.2");var Js=globalThis,Gl=t=>t,wi=Js.trustedTypes,Kl=wi?wi.createPolicy("lit-html",{createHTML:t=>t}):void 0,Xs="$lit$",wn=`lit$${Math.random().toFixed(9).slice(2)}$`,ea="?"+wn,rh=`<${ea}>`,lr=document,No=()=>lr.createComment(""),Ho=t=>t===null||typeof t!="object"&&typeof t!="function",ta=Array.isArray,tc=t=>ta(t)||typeof t?.[Symbol.iterator]=="function",Zs=`[ 	
\f\r]`,Lo=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Ql=/-->/g,Zl=/>/g,sr=RegExp(`>|${Zs}(?:([^\\s"'>=/]+)(${Zs}*=${Zs}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Jl=/'/g,Xl=/"/g,nc=/^(?:script|style|textarea|title)$/i,na=t=>(e,...n)=>({_$litType$:t,strings:e,values:n}),_=na(1),xe=na(2),rc=na(3),Ye=Symbol.for("lit-noChange"),b=Symbol.for("lit-nothing"),ec=new WeakMap,ar=lr.createTreeWalker(lr,129);function oc(t,e){if(!ta(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return Kl!==void 0?Kl.createHTML(e):e}var ic=(t,e)=>{let n=t.length-1,r=[],o,i=e===2?"<svg>":e===3?"<math>":"",s=Lo;for(let a=0;a<n;a++){let c=t[a],u,m,h=-1,y=0;for(;y<c.length&&(s.lastIndex=y,m=s.exec(c),m!==null);)y=s.lastIndex,s===Lo?m[1]==="!--"?s=Ql:m[1]!==void 0?s=Zl:m[2]!==void 0?(nc.test(m[2])&&(o=RegExp("</"+m[2],"g")),s=sr):m[3]!==void 0&&(s=sr):s===sr?m[0]===">"?(s=o??Lo,h=-1):m[1]===void 0?h=-2:(h=s.lastIndex-m[2].length,u=m[1],s=m[3]===void 0?sr:m[3]==='"'?Xl:Jl):s===Xl||s===Jl?s=sr:s===Ql||s===Zl?s=Lo:(s=sr,o=void 0);let v=s===sr&&t[a+1].startsWith("/>")?" ":"";i+=s===Lo?c+rh:h>=0?(r.push(u),c.slice(0,h)+Xs+c.slice(h)+wn+v):c+wn+(h===-2?a:v)}return[oc(t,i+(t[n]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},Io=class t{constructor({strings:e,_$litType$:n},r){let o;this.parts=[];let i=0,s=0,a=e.length-1,c=this.parts,[u,m]=ic(e,n);if(this.el=t.createElement(u,r),ar.currentNode=this.el.content,n===2||n===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(o=ar.nextNode())!==null&&c.length<a;){if(o.nodeType===1){if(o.hasAttributes())for(let h of o.getAttributeNames())if(h.endsWith(Xs)){let y=m[s++],v=o.getAttribute(h).split(wn),$=/([.?@])?(.*)/.exec(y);c.push({type:1,index:i,name:$[2],strings:v,ctor:$[1]==="."?vi:$[1]==="?"?xi:$[1]==="@"?$i:ur}),o.removeAttribute(h)}else h.startsWith(wn)&&(c.push({type:6,index:i}),o.removeAttribute(h));if(nc.test(o.tagName)){let h=o.textContent.split(wn),y=h.length-1;if(y>0){o.textContent=wi?wi.emptyScript:"";for(let v=0;v<y;v++)o.append(h[v],No()),ar.nextNode(),c.push({type:2,index:++i});o.append(h[y],No())}}}else if(o.nodeType===8)if(o.data===ea)c.push({type:2,index:i});else{let h=-1;for(;(h=o.data.indexOf(wn,h+1))!==-1;)c.push({type:7,index:i}),h+=wn.length-1}i++}}static createElement(e,n){let r=lr.createElement("template");return r.innerHTML=e,r}};function cr(t,e,n=t,r){if(e===Ye)return e;let o=r!==void 0?n._$Co?.[r]:n._$Cl,i=Ho(e)?void 0:e._$litDirective$;return o?.constructor!==i&&(o?._$AO?.(!1),i===void 0?o=void 0:(o=new i(t),o._$AT(t,n,r)),r!==void 0?(n._$Co??=[])[r]=o:n._$Cl=o),o!==void 0&&(e=cr(t,o._$AS(t,e.values),o,r)),e}var bi=class{constructor(e,n){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=n}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:n},parts:r}=this._$AD,o=(e?.creationScope??lr).importNode(n,!0);ar.currentNode=o;let i=ar.nextNode(),s=0,a=0,c=r[0];for(;c!==void 0;){if(s===c.index){let u;c.type===2?u=new Jr(i,i.nextSibling,this,e):c.type===1?u=new c.ctor(i,c.name,c.strings,this,e):c.type===6&&(u=new ki(i,this,e)),this._$AV.push(u),c=r[++a]}s!==c?.index&&(i=ar.nextNode(),s++)}return ar.currentNode=lr,o}p(e){let n=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,n),n+=r.strings.length-2):r._$AI(e[n])),n++}},Jr=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,n,r,o){this.type=2,this._$AH=b,this._$AN=void 0,this._$AA=e,this._$AB=n,this._$AM=r,this.options=o,this._$Cv=o?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,n=this._$AM;return n!==void 0&&e?.nodeType===11&&(e=n.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,n=this){e=cr(this,e,n),Ho(e)?e===b||e==null||e===""?(this._$AH!==b&&this._$AR(),this._$AH=b):e!==this._$AH&&e!==Ye&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):tc(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==b&&Ho(this._$AH)?this._$AA.nextSibling.data=e:this.T(lr.createTextNode(e)),this._$AH=e}$(e){let{values:n,_$litType$:r}=e,o=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=Io.createElement(oc(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===o)this._$AH.p(n);else{let i=new bi(o,this),s=i.u(this.options);i.p(n),this.T(s),this._$AH=i}}_$AC(e){let n=ec.get(e.strings);return n===void 0&&ec.set(e.strings,n=new Io(e)),n}k(e){ta(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,r,o=0;for(let i of e)o===n.length?n.push(r=new t(this.O(No()),this.O(No()),this,this.options)):r=n[o],r._$AI(i),o++;o<n.length&&(this._$AR(r&&r._$AB.nextSibling,o),n.length=o)}_$AR(e=this._$AA.nextSibling,n){for(this._$AP?.(!1,!0,n);e!==this._$AB;){let r=Gl(e).nextSibling;Gl(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},ur=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,n,r,o,i){this.type=1,this._$AH=b,this._$AN=void 0,this.element=e,this.name=n,this._$AM=o,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=b}_$AI(e,n=this,r,o){let i=this.strings,s=!1;if(i===void 0)e=cr(this,e,n,0),s=!Ho(e)||e!==this._$AH&&e!==Ye,s&&(this._$AH=e);else{let a=e,c,u;for(e=i[0],c=0;c<i.length-1;c++)u=cr(this,a[r+c],n,c),u===Ye&&(u=this._$AH[c]),s||=!Ho(u)||u!==this._$AH[c],u===b?e=b:e!==b&&(e+=(u??"")+i[c+1]),this._$AH[c]=u}s&&!o&&this.j(e)}j(e){e===b?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},vi=class extends ur{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===b?void 0:e}},xi=class extends ur{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==b)}},$i=class extends ur{constructor(e,n,r,o,i){super(e,n,r,o,i),this.type=5}_$AI(e,n=this){if((e=cr(this,e,n,0)??b)===Ye)return;let r=this._$AH,o=e===b&&r!==b||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,i=e!==b&&(r===b||o);o&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},ki=class{constructor(e,n,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=n,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){cr(this,e)}},sc={M:Xs,P:wn,A:ea,C:1,L:ic,R:bi,D:tc,V:cr,I:Jr,H:ur,N:xi,U:$i,B:vi,F:ki},oh=Js.litHtmlPolyfillSupport;oh?.(Io,Jr),(Js.litHtmlVersions??=[]).push("3.3.3");var ac=(t,e,n)=>{let r=n?.renderBefore??e,o=r._$litPart$;if(o===void 0){let i=n?.renderBefore??null;r._$litPart$=o=new Jr(e.insertBefore(No(),i),i,void 0,n??{})}return o._$AI(t),o};var ra=globalThis,Ge=class extends _n{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let n=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=ac(n,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return Ye}};Ge._$litElement$=!0,Ge.finalized=!0,ra.litElementHydrateSupport?.({LitElement:Ge});var ih=ra.litElementPolyfillSupport;ih?.({LitElement:Ge});(ra.litElementVersions??=[]).push("4.2.2");var sh={attribute:!0,type:String,converter:Do,reflect:!1,hasChanged:_i},ah=(t=sh,e,n)=>{let{kind:r,metadata:o}=n,i=globalThis.litPropertyMetadata.get(o);if(i===void 0&&globalThis.litPropertyMetadata.set(o,i=new Map),r==="setter"&&((t=Object.create(t)).wrapped=!0),i.set(n.name,t),r==="accessor"){let{name:s}=n;return{set(a){let c=e.get.call(this);e.set.call(this,a),this.requestUpdate(s,c,t,!0,a)},init(a){return a!==void 0&&this.C(s,void 0,t,a),a}}}if(r==="setter"){let{name:s}=n;return function(a){let c=this[s];e.call(this,a),this.requestUpdate(s,c,t,!0,a)}}throw Error("Unsupported decorator location: "+r)};function re(t){return(e,n)=>typeof n=="object"?ah(t,e,n):((r,o,i)=>{let s=o.hasOwnProperty(i);return o.constructor.createProperty(i,r),s?Object.getOwnPropertyDescriptor(o,i):void 0})(t,e,n)}function te(t){return re({...t,state:!0,attribute:!1})}var dr=(t,e,n)=>(n.configurable=!0,n.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,n),n);function bn(t,e){return(n,r,o)=>{let i=s=>s.renderRoot?.querySelector(t)??null;if(e){let{get:s,set:a}=typeof r=="object"?n:o??(()=>{let c=Symbol();return{get(){return this[c]},set(u){this[c]=u}}})();return dr(n,r,{get(){let c=s.call(this);return c===void 0&&(c=i(this),(c!==null||this.hasUpdated)&&a.call(this,c)),c}})}return dr(n,r,{get(){return i(this)}})}}var lc={"picker.exchanger":"Heat exchanger","picker.exchanger_description":"Whether to clean it and by when, with live temperatures and the season's chart.","picker.fleet":"Heat exchanger fleet","picker.fleet_description":"All heat exchangers, most urgent first.","editor.device_id":"Heat exchanger","editor.name":"Name (the device's if empty)","editor.view":"Chart shown first","editor.show_schematic":"Show the schematic","editor.show_chart":"Show the charts","editor.show_actions":"Show the buttons","editor.title":"Title","editor.device_ids":"Heat exchangers (all if none is chosen)","editor.invalid":'The option "{option}" has a value that this card cannot use.',"card.loading":"Loading…","card.unreachable":"Monitor not running","card.unreachable_help":"Heat Exchanger Monitor is not loaded. If Home Assistant is starting, the card will fill in by itself.","card.unconfigured":"Choose a heat exchanger","card.unconfigured_help":"Edit this card and pick one.","card.deleted":"Heat exchanger not found","card.deleted_help":"It was deleted, or you have no access to it. Edit this card to choose another.","card.empty":"No heat exchangers yet","card.empty_help":"Add Heat Exchanger Monitor under Settings → Devices & services.","card.open_panel":"History, log and calculators","verdict.needs_cleaning":"Clean it now","verdict.cold_ahead":"Short of heat from {date}","verdict.sensor_fault":"Check the sensors","verdict.at_limit":"Past its limit","verdict.due_soon":"Clean by {date}","verdict.not_loaded":"Not being monitored","verdict.no_data":"No readings","verdict.implausible":"Readings don't add up","verdict.misfit":"The readings do not fit","verdict.just_cleaned":"Cleaning recorded","verdict.starting":"Starting","verdict.learning":"Learning: {done}","verdict.waiting":"No estimate yet","verdict.fine":"No cleaning needed","verdict.idle":"Idle","verdict.short_fouling":"Supply too cold: fouling","verdict.short_primary_flow":"Supply too cold: low primary flow","verdict.short_primary_temperature":"Supply too cold: low T1","verdict.short":"Supply too cold","verdict.bypass":"Move the T2 probe","verdict.unproven":"No sign that it needs cleaning","verdict.start_unknown":"It may have been fouled from the start","verdict.maybe_at_limit":"It may be past its limit","why.needs_cleaning":"A fouling limit has been passed.","why.cold_ahead":"Up to {shortfall} short at the forecast {temperature}.","why.sensor_fault":"A probe is behaving oddly, so new readings are set aside.","why.at_limit":"Plan a cleaning. The alarm follows if the readings stay like this.","why.due_soon":"It reaches its limit {when}.","why.not_loaded":"This exchanger is disabled or has not started. See Settings → Devices & services.","why.no_data":"A sensor is offline, so nothing new is measured.","why.implausible":"No exchanger can give these temperatures. Check which sensor is on which pipe.","why.misfit":"Fouling alone does not explain them, so the estimate is less sure. Compare the probes with a thermometer, the two returns first. Check that each is on its own pipe, seated and insulated, and that no water goes round the exchanger.","why.just_cleaned":"Nothing has shown a gain since {date}, so the verdict stands for now.","why.starting":"Working through its history. This takes a moment.","why.learning":"A first figure takes a few hours of steady running.","why.waiting":"Waiting for a spell of steady running.","why.fine":"It is too early to forecast the next one.","why.idle":"No heat is being transferred. Measuring resumes under load.","why.short_fouling":"A clean exchanger would reach it at this flow.","why.short_primary_flow":"Cleaning will not cure this. Check the strainer, the control valve and the network's pressure.","why.short_primary_temperature":"Cleaning will not cure this. The report has the dates to show the heat supplier.","why.short":"The cause is not clear yet.","why.bypass":"It seems to be beyond a bypass or a three-way valve, where fouling cannot be measured. Put it on the exchanger's own outlet.","why.unproven":"It is too early to forecast a date.","why.start_unknown":"A datasheet, or a recorded cleaning, would settle it. If it was clean then, say so in its settings.","why.learning_rough":"The figure is rough for now. It firms up over a few days of running.","why.maybe_at_limit":"The estimate has reached the limit, but is not sure enough to send a crew.","reason.cleanliness":"Cleanliness is below its limit.","reason.resistance":"Fouling resistance is over its limit.","reason.pressure_drop":"The pressure drop is over its limit.","reason.capacity":"It won't cope with the coming cold.","held.cleanliness":"Cleanliness fell below its limit and is not yet steadily back above {value}.","held.resistance":"Fouling resistance passed its limit, and cleanliness is not yet steadily back above {value}.","held.pressure_drop":"The pressure drop passed its limit and is not yet steadily back under {value} of it.","held.capacity":"It was not going to cope with the cold, and no forecast shows a safe margin yet.","held.delay":"Confirming that takes up to two hours.","outlook.expected":"The next is due about {date}, {when}.","outlook.not_expected":"Fouling is not expected to reach the limit.","outlook.range":"Could be {earliest} – {latest}.","outlook.wide_range":"Could be as early as {earliest}, or much later.","outlook.open_range":"At the earliest: {earliest}.","fault.frozen":"{sensors}: the reading is stuck.","fault.dead":"{sensors}: no valid reading.","fault.swapped":"{sensors}: these look swapped.","fault.heat_balance":"The heat balance does not close. Check the meters and probes.","fault.meter_scale":"A meter does not fit the temperatures. Check its unit.","fault.slipped":"{sensors}: the probe seems to have slipped.","fault.too_slow":"{sensors}: reports too rarely to be used.","fault.contradicted":"The meter shows a flow, but the probes show no heat. Check that they are on the pipes.","fault.shared_meter":"The meter seems to feed something else too, such as the hot water. If so, say so in the settings.","input.hot_inlet":"Primary supply (T1)","input.hot_outlet":"Primary return (T2)","input.cold_inlet":"Secondary return (T21)","input.cold_outlet":"Secondary supply (T11)","input.hot_flow":"Primary flow","input.cold_flow":"Secondary flow","input.heat_power":"Heat meter","input.heat_energy":"Heat meter total","input.outdoor_temperature":"Outdoor temperature","input.other":"Another sensor","input.hot_water.cold_inlet":"Water into the heater","input.hot_water.cold_outlet":"Hot water (T3)","input.make_up_flow":"Cold water flow (B1)","input.circulation_flow":"Circulation flow","input.circulation_temperature":"Circulation (T4)","input.units_in_service":"Units in service","input.supply_setpoint":"Supply setpoint","side.heating.hot":"Primary","side.heating.cold":"Secondary","side.cooling.hot":"Cooled side","side.cooling.cold":"Coolant","port.heating.hot_inlet":"Supply T1","port.heating.hot_outlet":"Return T2","port.heating.cold_inlet":"Return T21","port.heating.cold_outlet":"Supply T11","port.hot_water.hot_inlet":"Supply T1","port.hot_water.hot_outlet":"Return T2","port.hot_water.cold_inlet":"Cold water B1","port.hot_water.cold_outlet":"Hot water T3","port.cooling.hot_inlet":"In","port.cooling.hot_outlet":"Out","port.cooling.cold_inlet":"In","port.cooling.cold_outlet":"Out","regime.unsteady":"The load is changing; only steady running is measured.","regime.pinched":"Light load: these readings say little about fouling.","unit.flow":"m³/h","unit.power":"kW","unit.mass_flow":"t/h","unit.gcal":"Gcal/h",cleanliness:"Cleanliness",interval:"95% interval",phi_hint:"Φ/Φ₀ is the raw figure and moves with the load. Go by the cleanliness.",limit:"limit {value}",resistance:"Fouling, m²·K/kW",boundary:"Copes with cold down to",outdoors:"Outdoors",forecast_low:"Forecast low",measured:"Measured {when}.",within_the_hour:"within the hour",last_cleaning:"Last cleaned {date}.","basis.datasheet":"Baseline: the datasheet.","basis.geometry":"Baseline: calculated from geometry.","basis.first_days":"Baseline: its first days on record.","basis.best_performance":"Baseline: its best performance so far.","basis.after_cleaning":"Baseline: its performance after a cleaning.","basis.chosen_period":"Baseline: the chosen period.","view.season":"Season","view.boundary":"Boundary temperature","vary.hot_inlet":"Supply T1","vary.hot_flow":"Primary flow","vary.cold_flow":"Secondary flow","chart.season_label":"Cleanliness by day, with its 95% interval and forecast.","chart.boundary_label":"The coldest weather in which it holds the heating curve, by cleanliness.","chart.keys":"Read values with the left and right arrow keys.","chart.no_history":"The chart starts after the first hours of steady running.","chart.no_boundary":"With these settings there is no boundary temperature to draw.","chart.lacks_outdoor":"The design outdoor temperature is missing. Enter it in the exchanger's settings, under Heating curve.","chart.lacks_curve":"The heating curve is missing. In the exchanger's settings, enter its supply and return (such as 95/70 °C), or the datasheet's four temperatures.","chart.lacks_both":"The design outdoor temperature and the heating curve (such as 95/70 °C) are missing. Enter them in the exchanger's settings. The datasheet's four temperatures can stand in for the curve.","chart.cleanliness":"Cleanliness","chart.forecast":"Forecast","chart.forecast_low":"Forecast low","chart.limit":"Limit","chart.recorded":"Cleaning","chart.detected":"Detected cleaning","chart.today":"Today {temperature}","cleaning.button":"Record cleaning","cleaning.title":"Record a cleaning?","cleaning.method":"Method","cleaning.chemical":"Chemical, without opening","cleaning.opened":"Opened and cleaned","cleaning.new_gaskets":"New gaskets fitted","cleaning.time":"Finished at","cleaning.note":"Note (optional)","cleaning.help":"The cleanliness changes once measurements show the result.","cleaning.done":"Cleaning recorded","cleaning.undo":"Undo the record","report.button":"Report","report.title":"Report","report.preparing":"Preparing the report…","report.open":"Open the printable report","report.csv":"Download daily history (CSV)","report.help":"These links work for a short time only.","report.dismiss":"Close",request_failed:"Home Assistant did not answer. Check the connection and try again.","condition.clean":"Looks clean","condition.acceptable":"Acceptable","condition.fouled":"Fouled","fleet.title":"Heat exchangers","fleet.attention":"Need attention: {count} of {total}","fleet.calm":"Nothing needs attention","fleet.due":"due {date}","fleet.steady":"steady","fleet.trend":"{change}/month","fleet.start_unknown":"State at the start unknown","supply.deficit":"It is {deficit} below its setpoint.","supply.network":"T1 is {actual} and should be {expected}.",at_least:"It is at least {value} clean.","scheme.loop":"Circulation T4","scheme.mixed":"Mixed B1 + T4","scheme.no_probe":"T21, no probe","scheme.shared_meter":"Another load on the same meter","scheme.in_service":"Units in service: {count} of {total}","changeover.title":"Record a change to the standby unit?","changeover.time":"Changed over at","changeover.help":"From then on the estimate is of the other unit. It does not count as a cleaning.","changeover.done":"Changeover recorded","log.confirm":"Record","log.dismiss":"Cancel","log.save":"Save","log.correct_title":"Correct the record","log.corrected":"Record corrected","log.deleted":"Record deleted",undo:"Undo",not_allowed:"Your user is not allowed to do this."};var cc={"picker.exchanger":"Теплообменник","picker.exchanger_description":"Нужна ли промывка и к какому сроку: текущие температуры и график за сезон.","picker.fleet":"Парк теплообменников","picker.fleet_description":"Все теплообменники, самые срочные сверху.","editor.device_id":"Теплообменник","editor.name":"Название (если пусто — как у устройства)","editor.view":"Диаграмма при открытии","editor.show_schematic":"Показывать схему","editor.show_chart":"Показывать диаграммы","editor.show_actions":"Показывать кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообменники (все, если не выбраны)","editor.invalid":"Недопустимое значение параметра «{option}».","card.loading":"Загрузка…","card.unreachable":"Мониторинг не запущен","card.unreachable_help":"Интеграция Heat Exchanger Monitor не загружена. Если Home Assistant запускается, карточка заполнится сама.","card.unconfigured":"Выберите теплообменник","card.unconfigured_help":"Откройте настройки карточки и укажите его.","card.deleted":"Теплообменник не найден","card.deleted_help":"Он удалён или у вас нет к нему доступа. Выберите другой в настройках карточки.","card.empty":"Теплообменников пока нет","card.empty_help":"Добавьте Heat Exchanger Monitor в разделе «Настройки → Устройства и службы».","card.open_panel":"История, журнал и расчёты","verdict.needs_cleaning":"Нужна промывка","verdict.cold_ahead":"Не хватит тепла с {date}","verdict.sensor_fault":"Проверьте датчики","verdict.at_limit":"Предел пройден","verdict.due_soon":"Промыть до {date}","verdict.not_loaded":"Мониторинг остановлен","verdict.no_data":"Нет показаний","verdict.implausible":"Показания не сходятся","verdict.misfit":"Показания не поддаются объяснению","verdict.just_cleaned":"Промывка записана","verdict.starting":"Запускается","verdict.learning":"Накопление данных: {done}","verdict.waiting":"Оценки пока нет","verdict.fine":"Промывка не нужна","verdict.idle":"Нет теплообмена","verdict.short_fouling":"Недогрев из-за загрязнения","verdict.short_primary_flow":"Недогрев: мало греющей воды","verdict.short_primary_temperature":"Недогрев: низкая Т1","verdict.short":"Недогрев","verdict.bypass":"Перенесите датчик Т2","verdict.unproven":"Оснований для промывки нет","verdict.start_unknown":"Он мог быть загрязнён с самого начала","verdict.maybe_at_limit":"Возможно, предел пройден","why.needs_cleaning":"Превышен предел загрязнения.","why.cold_ahead":"По прогнозу похолодает до {temperature}, дефицит тепла — до {shortfall}.","why.sensor_fault":"Показания одного из датчиков недостоверны и пока не учитываются.","why.at_limit":"Планируйте промывку. Если показания не изменятся, сработает сигнал.","why.due_soon":"Предел будет достигнут {when}.","why.not_loaded":"Теплообменник отключён в Home Assistant или не загрузился. См. «Настройки → Устройства и службы».","why.no_data":"Датчик не на связи, новых измерений нет.","why.implausible":"Таких температур у теплообменника быть не может. Проверьте, какой датчик на какой трубе.","why.misfit":"Одним загрязнением их не объяснить, поэтому оценка менее точна. Сверьте датчики с термометром, прежде всего на обеих обратках. Проверьте, на своей ли трубе каждый, плотно ли установлен, утеплён ли и не идёт ли вода в обход теплообменника.","why.just_cleaned":"С {date} измерения улучшения не показали, поэтому заключение пока прежнее.","why.starting":"Обрабатываем историю. Это ненадолго.","why.learning":"Для оценки нужно несколько часов работы в установившемся режиме.","why.waiting":"Ждём установившегося режима.","why.fine":"Прогнозировать срок пока рано.","why.idle":"Измерения продолжатся под нагрузкой.","why.short_fouling":"Чистый теплообменник при таком расходе справился бы.","why.short_primary_flow":"Промывка не поможет. Проверьте фильтр, регулирующий клапан и располагаемый напор на вводе.","why.short_primary_temperature":"Промывка не поможет. Даты для претензии теплоснабжающей организации есть в отчёте.","why.short":"Причина пока не ясна.","why.bypass":"Похоже, он стоит за перемычкой или трёхходовым клапаном, а там загрязнение не измерить. Поставьте его прямо на выходе из теплообменника.","why.unproven":"Прогнозировать срок пока рано.","why.start_unknown":"Это прояснят паспортные данные или записанная промывка. Если он был чистым, укажите это в настройках.","why.learning_rough":"Оценка пока грубая. Она уточнится за несколько дней под нагрузкой.","why.maybe_at_limit":"Оценка дошла до предела, но пока недостаточно точна, чтобы вызывать бригаду.","reason.cleanliness":"Чистота ниже предела.","reason.resistance":"Термическое сопротивление отложений выше предела.","reason.pressure_drop":"Перепад давления выше предела.","reason.capacity":"Не справится с похолоданием.","held.cleanliness":"Чистота опускалась ниже предела и пока не держится выше {value}.","held.resistance":"Сопротивление отложений превышало предел, а чистота пока не держится выше {value}.","held.pressure_drop":"Перепад давления превышал предел и пока не держится ниже {value} от него.","held.capacity":"Ожидался недогрев в холода, и надёжного запаса по прогнозу пока нет.","held.delay":"Подтверждение занимает до двух часов.","outlook.expected":"Следующая — около {date}, {when}.","outlook.not_expected":"По прогнозу загрязнение не достигнет предела.","outlook.range":"Возможный срок: {earliest} – {latest}.","outlook.wide_range":"Возможно, уже {earliest}, а может, и намного позже.","outlook.open_range":"Не раньше {earliest}.","fault.frozen":"{sensors}: показание не меняется.","fault.dead":"{sensors}: нет достоверных показаний.","fault.swapped":"{sensors}: похоже, перепутаны местами.","fault.heat_balance":"Тепловой баланс не сходится. Проверьте расходомеры и датчики.","fault.meter_scale":"Показания счётчика не сходятся с температурами. Проверьте единицы измерения.","fault.slipped":"{sensors}: похоже, датчик отошёл от трубы.","fault.too_slow":"{sensors}: данные приходят слишком редко.","fault.contradicted":"Счётчик показывает расход, а по датчикам теплообмена нет. Проверьте, стоят ли они на трубах.","fault.shared_meter":"Похоже, счётчик учитывает и другую нагрузку, например ГВС. Если так, укажите это в настройках.","input.hot_inlet":"Подача греющего контура (Т1)","input.hot_outlet":"Обратка греющего контура (Т2)","input.cold_inlet":"Обратка нагреваемого контура (Т21)","input.cold_outlet":"Подача нагреваемого контура (Т11)","input.hot_flow":"Расход греющего контура","input.cold_flow":"Расход нагреваемого контура","input.heat_power":"Мощность по теплосчётчику","input.heat_energy":"Энергия по теплосчётчику","input.outdoor_temperature":"Температура наружного воздуха","input.other":"Дополнительный датчик","input.hot_water.cold_inlet":"Вода на входе в теплообменник","input.hot_water.cold_outlet":"Горячая вода (Т3)","input.make_up_flow":"Расход холодной воды (В1)","input.circulation_flow":"Расход циркуляции","input.circulation_temperature":"Циркуляция (Т4)","input.units_in_service":"Число аппаратов в работе","input.supply_setpoint":"Уставка температуры подачи","side.heating.hot":"Греющий контур","side.heating.cold":"Нагреваемый контур","side.cooling.hot":"Охлаждаемый контур","side.cooling.cold":"Охлаждающий контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Обратка Т2","port.heating.cold_inlet":"Обратка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Обратка Т2","port.hot_water.cold_inlet":"Холодная В1","port.hot_water.cold_outlet":"Горячая Т3","port.cooling.hot_inlet":"Вход","port.cooling.hot_outlet":"Выход","port.cooling.cold_inlet":"Вход","port.cooling.cold_outlet":"Выход","regime.unsteady":"Нагрузка меняется; учитывается только установившийся режим.","regime.pinched":"Малая нагрузка: загрязнение сейчас видно плохо.","unit.flow":"м³/ч","unit.power":"кВт","unit.mass_flow":"т/ч","unit.gcal":"Гкал/ч",cleanliness:"Чистота",interval:"Доверительный интервал 95 %",phi_hint:"Φ/Φ₀ — величина без поправок, она меняется с нагрузкой. Ориентируйтесь на чистоту.",limit:"предел {value}",resistance:"Отложения, м²·К/кВт",boundary:"Держит график до",outdoors:"На улице",forecast_low:"Ожидается до",measured:"Измерено {when}.",within_the_hour:"менее часа назад",last_cleaning:"Последняя промывка — {date}.","basis.datasheet":"Эталон — паспорт.","basis.geometry":"Эталон рассчитан по геометрии.","basis.first_days":"Эталон — первые дни наблюдений.","basis.best_performance":"Эталон — лучший результат за время наблюдений.","basis.after_cleaning":"Эталон — работа после промывки.","basis.chosen_period":"Эталон — выбранный период.","view.season":"Сезон","view.boundary":"Граничная температура","vary.hot_inlet":"Температура Т1","vary.hot_flow":"Расход в Т1","vary.cold_flow":"Расход в Т11","chart.season_label":"Чистота по дням с 95-процентным интервалом и прогнозом.","chart.boundary_label":"До какой наружной температуры держится график при разной чистоте.","chart.keys":"Значения читаются стрелками влево и вправо.","chart.no_history":"Диаграмма появится после первых часов установившегося режима.","chart.no_boundary":"При этих настройках граничной температуры нет.","chart.lacks_outdoor":"Не задана расчётная наружная температура. Укажите её в настройках теплообменника, в разделе «Температурный график».","chart.lacks_curve":"Не задан температурный график. Укажите в настройках теплообменника его подачу и обратку (например, 95/70 °C) или четыре температуры из паспорта.","chart.lacks_both":"Не заданы расчётная наружная температура и температурный график (например, 95/70 °C). Укажите их в настройках теплообменника. Вместо графика подойдут четыре температуры из паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Минимум по прогнозу","chart.limit":"Предел","chart.recorded":"Промывка","chart.detected":"Обнаруженная промывка","chart.today":"Сегодня {temperature}","cleaning.button":"Записать промывку","cleaning.title":"Записать промывку?","cleaning.method":"Способ","cleaning.chemical":"Химическая, без разборки","cleaning.opened":"С разборкой","cleaning.new_gaskets":"Прокладки заменены","cleaning.time":"Время окончания","cleaning.note":"Примечание (необязательно)","cleaning.help":"Чистота изменится, когда результат подтвердят измерения.","cleaning.done":"Промывка записана","cleaning.undo":"Отменить запись","report.button":"Отчёт","report.title":"Отчёт","report.preparing":"Готовим отчёт…","report.open":"Открыть отчёт для печати","report.csv":"Скачать историю по дням (CSV)","report.help":"Ссылки действуют недолго.","report.dismiss":"Закрыть",request_failed:"Home Assistant не ответил. Проверьте связь и повторите.","condition.clean":"Чистый","condition.acceptable":"Допустимое загрязнение","condition.fouled":"Загрязнён","fleet.title":"Теплообменники","fleet.attention":"Требуют внимания: {count} из {total}","fleet.calm":"Внимания не требуют","fleet.due":"срок {date}","fleet.steady":"стабильно","fleet.trend":"{change}/мес.","fleet.start_unknown":"Исходное состояние неизвестно","supply.deficit":"Температура подачи на {deficit} ниже заданной.","supply.network":"Т1 — {actual}, а должна быть {expected}.",at_least:"Чистота — не ниже {value}.","scheme.loop":"Циркуляция Т4","scheme.mixed":"Смесь В1 + Т4","scheme.no_probe":"Т21, без датчика","scheme.shared_meter":"Другая нагрузка на том же счётчике","scheme.in_service":"Аппаратов в работе: {count} из {total}","changeover.title":"Записать переход на резервный аппарат?","changeover.time":"Время переключения","changeover.help":"С этого момента оценка относится к другому аппарату. Промывкой это не считается.","changeover.done":"Переход на резерв записан","log.confirm":"Записать","log.dismiss":"Отмена","log.save":"Сохранить","log.correct_title":"Исправить запись","log.corrected":"Запись исправлена","log.deleted":"Запись удалена",undo:"Отменить",not_allowed:"У вашей учётной записи нет на это прав."};var uc={"picker.exchanger":"Теплообмінник","picker.exchanger_description":"Чи потрібне промивання і до якого терміну: поточні температури та графік за сезон.","picker.fleet":"Парк теплообмінників","picker.fleet_description":"Усі теплообмінники, найтерміновіші вгорі.","editor.device_id":"Теплообмінник","editor.name":"Назва (якщо порожньо — як у пристрою)","editor.view":"Діаграма під час відкриття","editor.show_schematic":"Показувати схему","editor.show_chart":"Показувати діаграми","editor.show_actions":"Показувати кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообмінники (усі, якщо не вибрано)","editor.invalid":"Неприпустиме значення параметра «{option}».","card.loading":"Завантаження…","card.unreachable":"Моніторинг не запущено","card.unreachable_help":"Інтеграцію Heat Exchanger Monitor не завантажено. Якщо Home Assistant запускається, картка заповниться сама.","card.unconfigured":"Виберіть теплообмінник","card.unconfigured_help":"Відкрийте налаштування картки та вкажіть його.","card.deleted":"Теплообмінник не знайдено","card.deleted_help":"Його видалено або ви не маєте до нього доступу. Виберіть інший у налаштуваннях картки.","card.empty":"Теплообмінників поки немає","card.empty_help":"Додайте Heat Exchanger Monitor у розділі «Налаштування → Пристрої та сервіси».","card.open_panel":"Історія, журнал і розрахунки","verdict.needs_cleaning":"Потрібне промивання","verdict.cold_ahead":"Забракне тепла з {date}","verdict.sensor_fault":"Перевірте датчики","verdict.at_limit":"Межу перейдено","verdict.due_soon":"Промити до {date}","verdict.not_loaded":"Моніторинг зупинено","verdict.no_data":"Немає показів","verdict.implausible":"Покази не сходяться","verdict.misfit":"Покази не вдається пояснити","verdict.just_cleaned":"Промивання записано","verdict.starting":"Запускається","verdict.learning":"Накопичення даних: {done}","verdict.waiting":"Оцінки поки немає","verdict.fine":"Промивання не потрібне","verdict.idle":"Немає теплообміну","verdict.short_fouling":"Недогрів через забруднення","verdict.short_primary_flow":"Недогрів: мала витрата гріючої води","verdict.short_primary_temperature":"Недогрів: низька Т1","verdict.short":"Недогрів","verdict.bypass":"Перенесіть датчик Т2","verdict.unproven":"Підстав для промивання немає","verdict.start_unknown":"Він міг бути забруднений від самого початку","verdict.maybe_at_limit":"Можливо, межу перейдено","why.needs_cleaning":"Перевищено межу забруднення.","why.cold_ahead":"За прогнозом похолодає до {temperature}, дефіцит тепла — до {shortfall}.","why.sensor_fault":"Покази одного з датчиків недостовірні й поки не враховуються.","why.at_limit":"Плануйте промивання. Якщо покази не зміняться, спрацює сигнал.","why.due_soon":"Межі буде досягнуто {when}.","why.not_loaded":"Теплообмінник вимкнено в Home Assistant або він не завантажився. Див. «Налаштування → Пристрої та сервіси».","why.no_data":"Датчик не на зв’язку, нових вимірювань немає.","why.implausible":"Таких температур у теплообмінника бути не може. Перевірте, який датчик на якій трубі.","why.misfit":"Самим лише забрудненням їх не пояснити, тому оцінка менш точна. Звірте датчики з термометром, насамперед на обох зворотках. Перевірте, чи на своїй трубі кожен, чи щільно встановлений, чи утеплений і чи не йде вода в обхід теплообмінника.","why.just_cleaned":"Від {date} вимірювання не показали поліпшення, тому висновок поки той самий.","why.starting":"Обробляємо історію. Це ненадовго.","why.learning":"Для оцінки потрібно кілька годин роботи в усталеному режимі.","why.waiting":"Чекаємо на усталений режим.","why.fine":"Прогнозувати термін поки зарано.","why.idle":"Вимірювання продовжаться під навантаженням.","why.short_fouling":"Чистий теплообмінник за такої витрати впорався б.","why.short_primary_flow":"Промивання не допоможе. Перевірте фільтр, регулювальний клапан і наявний напір на вводі.","why.short_primary_temperature":"Промивання не допоможе. Дати для претензії теплопостачальній організації є у звіті.","why.short":"Причина поки не зрозуміла.","why.bypass":"Схоже, він стоїть за перемичкою або триходовим клапаном, а там забруднення не виміряти. Встановіть його безпосередньо на виході з теплообмінника.","why.unproven":"Прогнозувати термін поки зарано.","why.start_unknown":"Це прояснять паспортні дані або записане промивання. Якщо він був чистий, зазначте це в налаштуваннях.","why.learning_rough":"Оцінка поки приблизна. Вона уточниться за кілька днів під навантаженням.","why.maybe_at_limit":"Оцінка дійшла до межі, але поки недостатньо точна, щоб викликати бригаду.","reason.cleanliness":"Чистота нижча за межу.","reason.resistance":"Термічний опір відкладень вищий за межу.","reason.pressure_drop":"Перепад тиску вищий за межу.","reason.capacity":"Не впорається з похолоданням.","held.cleanliness":"Чистота опускалася нижче межі й поки не тримається вище за {value}.","held.resistance":"Опір відкладень перевищував межу, а чистота поки не тримається вище за {value}.","held.pressure_drop":"Перепад тиску перевищував межу й поки не тримається нижче за {value} від неї.","held.capacity":"Очікувався недогрів у холоди, і надійного запасу за прогнозом поки немає.","held.delay":"Підтвердження триває до двох годин.","outlook.expected":"Наступне — близько {date}, {when}.","outlook.not_expected":"За прогнозом забруднення не досягне межі.","outlook.range":"Можливий термін: {earliest} – {latest}.","outlook.wide_range":"Можливо, вже {earliest}, а може, й набагато пізніше.","outlook.open_range":"Не раніше {earliest}.","fault.frozen":"{sensors}: показ не змінюється.","fault.dead":"{sensors}: немає достовірних показів.","fault.swapped":"{sensors}: схоже, датчики переплутано.","fault.heat_balance":"Тепловий баланс не сходиться. Перевірте витратоміри й датчики.","fault.meter_scale":"Покази лічильника не узгоджуються з температурами. Перевірте одиниці вимірювання.","fault.slipped":"{sensors}: схоже, датчик відійшов від труби.","fault.too_slow":"{sensors}: дані надходять надто рідко.","fault.contradicted":"Лічильник показує витрату, а за датчиками теплообміну немає. Перевірте, чи стоять вони на трубах.","fault.shared_meter":"Схоже, лічильник обліковує й інше навантаження, наприклад ГВП. Якщо так, зазначте це в налаштуваннях.","input.hot_inlet":"Подача гріючого контуру (Т1)","input.hot_outlet":"Зворотка гріючого контуру (Т2)","input.cold_inlet":"Зворотка контуру, що нагрівається (Т21)","input.cold_outlet":"Подача контуру, що нагрівається (Т11)","input.hot_flow":"Витрата гріючого контуру","input.cold_flow":"Витрата контуру, що нагрівається","input.heat_power":"Потужність за теплолічильником","input.heat_energy":"Енергія за теплолічильником","input.outdoor_temperature":"Температура зовнішнього повітря","input.other":"Додатковий датчик","input.hot_water.cold_inlet":"Вода на вході в теплообмінник","input.hot_water.cold_outlet":"Гаряча вода (Т3)","input.make_up_flow":"Витрата холодної води (В1)","input.circulation_flow":"Витрата циркуляції","input.circulation_temperature":"Циркуляція (Т4)","input.units_in_service":"Кількість апаратів у роботі","input.supply_setpoint":"Уставка температури подачі","side.heating.hot":"Гріючий контур","side.heating.cold":"Контур, що нагрівається","side.cooling.hot":"Контур, що охолоджується","side.cooling.cold":"Охолоджувальний контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Зворотка Т2","port.heating.cold_inlet":"Зворотка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Зворотка Т2","port.hot_water.cold_inlet":"Холодна В1","port.hot_water.cold_outlet":"Гаряча Т3","port.cooling.hot_inlet":"Вхід","port.cooling.hot_outlet":"Вихід","port.cooling.cold_inlet":"Вхід","port.cooling.cold_outlet":"Вихід","regime.unsteady":"Навантаження змінюється; враховується лише усталений режим.","regime.pinched":"Мале навантаження: забруднення зараз видно погано.","unit.flow":"м³/год","unit.power":"кВт","unit.mass_flow":"т/год","unit.gcal":"Гкал/год",cleanliness:"Чистота",interval:"Довірчий інтервал 95 %",phi_hint:"Φ/Φ₀ — величина без поправок, вона змінюється з навантаженням. Орієнтуйтеся на чистоту.",limit:"межа {value}",resistance:"Відкладення, м²·К/кВт",boundary:"Тримає графік до",outdoors:"Надворі",forecast_low:"Очікується до",measured:"Виміряно {when}.",within_the_hour:"менше години тому",last_cleaning:"Останнє промивання — {date}.","basis.datasheet":"Еталон — паспорт.","basis.geometry":"Еталон розраховано за геометрією.","basis.first_days":"Еталон — перші дні спостережень.","basis.best_performance":"Еталон — найкращий результат за час спостережень.","basis.after_cleaning":"Еталон — робота після промивання.","basis.chosen_period":"Еталон — вибраний період.","view.season":"Сезон","view.boundary":"Гранична температура","vary.hot_inlet":"Температура Т1","vary.hot_flow":"Витрата в Т1","vary.cold_flow":"Витрата в Т11","chart.season_label":"Чистота за днями з 95-відсотковим інтервалом і прогнозом.","chart.boundary_label":"До якої зовнішньої температури тримається графік за різної чистоти.","chart.keys":"Значення читаються стрілками ліворуч і праворуч.","chart.no_history":"Діаграма з’явиться після перших годин усталеного режиму.","chart.no_boundary":"За цих налаштувань граничної температури немає.","chart.lacks_outdoor":"Не задано розрахункову зовнішню температуру. Вкажіть її в налаштуваннях теплообмінника, у розділі «Температурний графік».","chart.lacks_curve":"Не задано температурний графік. Вкажіть у налаштуваннях теплообмінника його подачу й зворотку (наприклад, 95/70 °C) або чотири температури з паспорта.","chart.lacks_both":"Не задано розрахункову зовнішню температуру й температурний графік (наприклад, 95/70 °C). Вкажіть їх у налаштуваннях теплообмінника. Замість графіка підійдуть чотири температури з паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Мінімум за прогнозом","chart.limit":"Межа","chart.recorded":"Промивання","chart.detected":"Виявлене промивання","chart.today":"Сьогодні {temperature}","cleaning.button":"Записати промивання","cleaning.title":"Записати промивання?","cleaning.method":"Спосіб","cleaning.chemical":"Хімічне, без розбирання","cleaning.opened":"З розбиранням","cleaning.new_gaskets":"Прокладки замінено","cleaning.time":"Час завершення","cleaning.note":"Примітка (необов’язково)","cleaning.help":"Чистота зміниться, коли результат підтвердять вимірювання.","cleaning.done":"Промивання записано","cleaning.undo":"Скасувати запис","report.button":"Звіт","report.title":"Звіт","report.preparing":"Готуємо звіт…","report.open":"Відкрити звіт для друку","report.csv":"Завантажити історію за днями (CSV)","report.help":"Посилання діють недовго.","report.dismiss":"Закрити",request_failed:"Home Assistant не відповів. Перевірте зв’язок і повторіть.","condition.clean":"Чистий","condition.acceptable":"Допустиме забруднення","condition.fouled":"Забруднений","fleet.title":"Теплообмінники","fleet.attention":"Потребують уваги: {count} із {total}","fleet.calm":"Уваги не потребують","fleet.due":"термін {date}","fleet.steady":"стабільно","fleet.trend":"{change}/міс.","fleet.start_unknown":"Початковий стан невідомий","supply.deficit":"Температура подачі на {deficit} нижча за задану.","supply.network":"Т1 — {actual}, а має бути {expected}.",at_least:"Чистота — щонайменше {value}.","scheme.loop":"Циркуляція Т4","scheme.mixed":"Суміш В1 + Т4","scheme.no_probe":"Т21, без датчика","scheme.shared_meter":"Інше навантаження на тому самому лічильнику","scheme.in_service":"Апаратів у роботі: {count} із {total}","changeover.title":"Записати перехід на резервний апарат?","changeover.time":"Час перемикання","changeover.help":"Відтоді оцінка стосується іншого апарата. Промиванням це не вважається.","changeover.done":"Перехід на резерв записано","log.confirm":"Записати","log.dismiss":"Скасувати","log.save":"Зберегти","log.correct_title":"Виправити запис","log.corrected":"Запис виправлено","log.deleted":"Запис видалено",undo:"Скасувати",not_allowed:"Ваш обліковий запис не має на це прав."};var Ti={en:lc,ru:cc,uk:uc},pr="—",Si=864e5,eo=1163,dh=36e5,oa=" ",dc={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0};function pc(t){let[e=""]=t.split("-");return e in Ti?e:"en"}function ia(t,e={}){return t.replace(/\{(\w+)\}/g,(n,r)=>e[r]??pr)}function hc(t,e,n){return ia(Ti[pc(t)][e],n)}function Hn(t,e){return hc(document.documentElement.lang,t,e)}function Rt(t,e){return Math.round((Date.parse(e)-Date.parse(t))/Si)}function Ei(t,e){return t.toLocaleString("sv",{timeZone:e}).slice(0,16).replace(" ","T")}var Xr=class{constructor({locale:e,config:n}){this.language=pc(e.language),this.dateLanguage=e.language.startsWith(this.language)?e.language:this.language,this.numberLanguage=e.number_format in dc?dc[e.number_format]:e.language,this.grouping=e.number_format!=="none",this.temperatureUnit=n.unit_system.temperature}text(e,n){return hc(this.language,e,n)}number(e,n=0){return e===null?pr:(Number(e.toFixed(n))+0).toLocaleString(this.numberLanguage,{minimumFractionDigits:n,maximumFractionDigits:n,useGrouping:this.grouping}).replace("-","−")}quantity(e,n,r){return e===null?pr:`${this.number(e,n)}${oa}${r}`}amount(e,n){let r=Math.abs(e??0),o=r===0||r>=100?0:r>=1?1:2;return this.quantity(e,o,n)}duty(e,n){if(!n||e===null)return this.amount(e,this.text("unit.power"));let r=e/eo,o=r===0?0:r>=1?2:r>=.01?3:4;return this.quantity(r,o,this.text("unit.gcal"))}percent(e){return e===null?pr:`${this.number(e)}${this.language==="en"?"":oa}%`}percentRange(e,n){return`${this.number(e)}–${this.percent(n)}`}degrees(e){return this.temperatureUnit==="°F"?e*1.8+32:e}temperature(e,n=1){return e===null?pr:this.quantity(this.degrees(e),n,this.temperatureUnit)}difference(e){return this.quantity(this.degrees(e)-this.degrees(0),0,this.temperatureUnit)}date(e,n,r="long"){let o=Math.abs(Rt(n,e))>180?"numeric":void 0;return this.calendar(Date.parse(e),{day:"numeric",month:r,year:o})}span(e,n,r){let o=i=>e.slice(0,4)===n.slice(0,4)?this.date(i,r,"short"):this.calendar(Date.parse(i),{day:"numeric",month:"short",year:"numeric"});return[o(e),o(n)]}calendar(e,n){return new Date(e).toLocaleDateString(this.dateLanguage,{...n,timeZone:"UTC"}).replace(/\s[гр]\.$/,"").replace(/ /g,oa)}relativeDay(e,n){let r=Rt(n,e),o=new Intl.RelativeTimeFormat(this.dateLanguage,{numeric:"auto"});return Math.abs(r)<60?o.format(r,"day"):o.format(Math.round(r/30.4),"month")}age(e,n,r=Date.now()){let o=Math.floor((r-Date.parse(e))/dh);return o<1?this.text("within_the_hour"):o>=48?this.relativeDay(e.slice(0,10),n):new Intl.RelativeTimeFormat(this.dateLanguage).format(-o,"hour")}};function In(t,e,n,r){return _`<div class="choices" role="group">
    ${t.map(o=>_`<button type="button" aria-pressed=${o===e} @click=${()=>r(o)}>
          ${n(o)}
        </button>`)}
  </div>`}var ye="heat_exchanger",Ke="/heat-exchanger";function Ai(t,e){return t.locale!==e?.locale||t.config!==e.config}async function to(t,e,n){return(await t.callWS({type:"call_service",domain:ye,service:e,service_data:n,return_response:!0})).response}async function ln(t,e,n){let r=n??{};if(r.code==="unauthorized")return e.text("not_allowed");let{translation_domain:o,translation_key:i}=r,s=o&&await t.loadBackendTranslation("exceptions",o).catch(()=>{}),a=`component.${o}.exceptions.${i}.message`;return s&&s(a,r.translation_placeholders)||r.code&&r.message||e.text("request_failed")}function hr(t,e){let n={id:ye,message:t,action:e,duration:e?1e4:6e3};document.querySelector("home-assistant")?.dispatchEvent(new CustomEvent("hass-notification",{detail:n}))}function fc(t,e){t.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}))}var Dt=J`
  :host {
    display: block;
    color: var(--primary-text-color);
    --tone: var(--secondary-text-color);
    --hot: var(--deep-orange-color, #ff6f22);
    --cold: var(--blue-color, #2196f3);
    --track: color-mix(in srgb, var(--primary-text-color) 10%, transparent);
  }
  * {
    box-sizing: border-box;
  }
  .alarm {
    --tone: var(--error-color, #db4437);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .good {
    --tone: var(--success-color, #43a047);
  }
  .neutral {
    --tone: var(--secondary-text-color);
  }
  h2,
  h3,
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
  }
  .muted {
    color: var(--secondary-text-color);
    font-size: 12px;
    line-height: 16px;
  }
  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }
  button:enabled {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
    border-radius: 4px;
  }
  .link {
    color: var(--ha-color-on-primary-normal, var(--primary-color));
    font-weight: 500;
    text-decoration: underline;
  }
  progress {
    display: block;
    width: 100%;
    height: 8px;
    accent-color: var(--primary-color);
  }
  progress[value] {
    overflow: hidden;
    border: 0;
    border-radius: 4px;
    background: var(--track);
    appearance: none;
  }
  progress[value]::-webkit-progress-bar {
    background: none;
  }
  progress[value]::-webkit-progress-value {
    background: var(--primary-color);
  }
  progress[value]::-moz-progress-bar {
    background: var(--primary-color);
  }
  .choices {
    display: flex;
    gap: 2px;
    padding: 2px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
  }
  .choices button {
    flex: 1 1 auto;
    min-height: 32px;
    padding: 0 8px;
    border-radius: 8px;
    color: var(--secondary-text-color);
    font-size: 13px;
    text-align: center;
  }
  .choices [aria-pressed="true"] {
    background: var(--card-background-color);
    box-shadow: 0 0 0 1px var(--divider-color);
    color: var(--primary-text-color);
    font-weight: 500;
  }
`;var sa=176,De={left:34,top:16,bottom:sa-20};function Mi(t,e,n,r){return hi(...t,4).map(o=>xe`
      <line class="grid" x1=${De.left} x2=${n} y1=${e(o)} y2=${e(o)} />
      <text x=${De.left-4} y=${e(o)+4} text-anchor="end">${r(o)}</text>`)}function Pi(t,e){return xe`
    <line class="grid" x1=${t} x2=${t} y1=${De.bottom} y2=${De.bottom+4} />
    <text x=${t} y=${sa-4} text-anchor="middle">${e}</text>`}function Un(t,e){return _`<span><svg width="16" height="12" aria-hidden="true">${t}</svg>${e}</span>`}var Xe=class extends Ge{constructor(){super(...arguments);this.width=0;this.failed=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}willUpdate(n){n.has("deviceId")&&(this.data=void 0);let r=`${this.deviceId} ${this.status.revision}`,o=this.failed&&n.has("status");(r!==this.requested||o)&&this.load(r)}async load(n){this.requested=n;let r=await this.hass.callWS({type:`${ye}/${this.command}`,device_id:this.deviceId}).catch(()=>{});n===this.requested&&(this.failed=!r,this.data=r??this.data)}render(){let n=this.locale.text(this.failed?"request_failed":"card.loading"),r=this.data&&this.width?this.plot(this.data):n;if(typeof r=="string")return _`<p class="empty muted">${r}</p>`;let o=r.stops[this.cursor??-1],i=s=>this.point(s,r);return _`<svg
        class="plot"
        height=${sa}
        role="img"
        tabindex="0"
        aria-label="${r.label} ${this.locale.text("chart.keys")}"
        @pointerdown=${i}
        @pointermove=${i}
        @pointerleave=${s=>s.pointerType==="mouse"&&this.rest()}
        @keydown=${s=>this.step(s,r)}
        @blur=${this.rest}
      >
        ${r.marks}
        ${o?xe`<line class="cursor" x1=${o.x} x2=${o.x} y1=${De.top} y2=${De.bottom} />`:b}
      </svg>
      <div class="caption muted">
        <div class="legend ${o?"covered":""}">${r.legend}</div>
        <p class="readout" aria-live="polite">${o?.readout()}</p>
      </div>`}point(n,{stops:r}){let o=n.clientX-n.currentTarget.getBoundingClientRect().left,i=r.map(s=>Math.abs(s.x-o));this.cursor=i.indexOf(Math.min(...i))}step(n,{stops:r,home:o}){let i=this.cursor??o,s=r.length-1,a={ArrowLeft:i-1,ArrowRight:i+1,Home:0,End:s}[n.key];a!==void 0&&(n.preventDefault(),this.cursor=Math.min(Math.max(a,0),s))}rest(){this.cursor=void 0}};Xe.styles=[Dt,J`
      .plot {
        display: block;
        width: 100%;
        overflow: visible;
        touch-action: pan-y;
        user-select: none;
      }
      .plot:focus:not(:focus-visible) {
        outline: none;
      }
      .empty {
        display: grid;
        place-items: center;
        min-height: 96px;
        padding: 0 24px;
        text-align: center;
      }
      text {
        fill: var(--secondary-text-color);
        font-size: 11px;
      }
      text.label {
        fill: var(--primary-text-color);
        font-weight: 500;
        paint-order: stroke;
        stroke: var(--card-background-color);
        stroke-width: 3px;
        stroke-linejoin: round;
      }
      .grid {
        stroke: var(--divider-color);
      }
      .cursor {
        stroke: var(--primary-text-color);
      }
      .line {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      .band {
        fill: var(--primary-color);
        opacity: 0.24;
      }
      .threshold {
        stroke: var(--error-color, #db4437);
        stroke-width: 1.25;
        stroke-dasharray: 6 3;
      }
      .today {
        fill: var(--primary-color);
        stroke: var(--card-background-color);
        stroke-width: 2;
      }
      .caption {
        display: grid;
        margin-top: 4px;
      }
      .caption > * {
        grid-area: 1 / 1;
      }
      .legend {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 2px 12px;
      }
      .legend span {
        display: flex;
        align-items: center;
        gap: 4px;
      }
      .covered {
        visibility: hidden;
      }
      .readout {
        color: var(--primary-text-color);
        text-align: center;
        white-space: pre-line;
        pointer-events: none;
      }
    `],D([re({attribute:!1})],Xe.prototype,"hass",2),D([re({attribute:!1})],Xe.prototype,"locale",2),D([re({attribute:!1})],Xe.prototype,"deviceId",2),D([re({attribute:!1})],Xe.prototype,"status",2),D([te()],Xe.prototype,"width",2),D([te()],Xe.prototype,"data",2),D([te()],Xe.prototype,"failed",2),D([te()],Xe.prototype,"cursor",2);function vn([t,e],[n,r]){return o=>{let i=e===t?.5:(o-t)/(e-t);return n+Math.min(Math.max(i,0),1)*(r-n)}}function Ci(t,e){let n=[];return t.forEach((r,o)=>{o&&e(r,t[o-1])?n.at(-1).push(r):n.push([r])}),n}function Uo(t){let e=([n,r])=>`${n.toFixed(1)} ${r.toFixed(1)}`;return t.map(n=>`M${n.map(e).join("L")}h0`).join("")}var ph=["hot_inlet","hot_flow","cold_flow"],hh=["1 4","5 4","none","9 3 1 3"],no=class extends Xe{constructor(){super(...arguments);this.varied="hot_inlet";this.command="boundary_curves"}render(){let n=this.status.boundary_lacks;return n?_`<p class="empty muted">${this.locale.text(`chart.lacks_${n}`)}</p>`:_`<p class="muted">${this.locale.text("chart.boundary_label")}</p>
      ${super.render()}
      ${In(ph,this.varied,r=>this.locale.text(`vary.${r}`),r=>this.varied=r)}`}plot({cleanliness:n,families:r}){let{locale:o}=this,{estimate:i,boundary_outdoor_temperature:s,capacity:a}=this.status,c=r[this.varied],u=a?.coldest??null,m=c.flatMap(k=>k.boundary);if(m.every(k=>k===null))return o.text("chart.no_boundary");let h=[...m,s,u].filter(k=>k!==null).map(k=>o.degrees(k)),y=this.width-14,v=[n[0],n.at(-1)],$=vn(v,[De.left,y]),C=Bl(Math.min(...h),Math.max(...h),8),I=vn(C,[De.bottom,De.top]),U=k=>I(o.degrees(k)),T=({boundary:k})=>{let Q=[...k.keys()].filter(R=>k[R]!==null);return Uo(Ci(Q,(R,L)=>R===L+1).map(R=>R.map(L=>[$(n[L]),U(k[L])])))},V=(k,Q)=>{let R=hh[c.filter(({present:L})=>!L).indexOf(k)]??"none";return xe`<path class="line ${k.present?"":"other"}" stroke-dasharray=${R} d=${Q} />`},E=i?.cleanliness??100,K=n.map(k=>Math.abs(k-E));return{label:o.text("chart.boundary_label"),marks:[Mi(C,I,y,k=>`${o.number(k)}°`),hi(...v,5).map(k=>Pi($(k),o.percent(k))),u===null?b:xe`<line class="threshold" x1=${De.left} x2=${y} y1=${U(u)} y2=${U(u)} />`,[...c].sort((k,Q)=>+k.present-+Q.present).map(k=>V(k,T(k))),i&&s!==null?xe`<line class="leader" x1=${$(E)} x2=${$(E)} y1=${De.top-3} y2=${U(s)} />
            <circle class="today" cx=${$(E)} cy=${U(s)} r="6" />
            <text class="label" x=${$(E)+(E>60?6:-6)} y=${De.top-6}
              text-anchor=${E>60?"end":"start"}>
              ${o.text("chart.today",{temperature:o.temperature(s)})}
            </text>`:b],stops:n.map((k,Q)=>({x:$(k),readout:()=>this.readout(k,c,Q)})),home:K.indexOf(Math.min(...K)),legend:[c.map(k=>Un(V(k,"M1 6h15"),this.name(k))),u===null?b:Un(xe`<path class="threshold" d="M0 6h16" />`,o.text("chart.forecast_low"))]}}readout(n,r,o){let{locale:i}=this,s=r.map(a=>{let c=a.boundary[o]??null,u=c===null?pr:`${i.number(i.degrees(c))}°`;return`${this.name(a)}: ${u}`});return`${i.text("cleanliness")} ${i.percent(n)}
${s.join(" · ")}`}name({value:n}){return this.varied==="hot_inlet"?this.locale.temperature(n,0):this.locale.percent(n)}};no.styles=[Xe.styles,J`
      .plot {
        margin-top: 4px;
      }
      .line {
        stroke-width: 2.5;
      }
      .line.other {
        stroke: var(--secondary-text-color);
        stroke-width: 1.25;
      }
      .leader {
        stroke: var(--primary-color);
        opacity: 0.5;
      }
      .caption {
        min-height: 34px;
      }
      .choices {
        margin-top: 6px;
      }
      .choices button {
        font-size: 12px;
      }
    `],D([te()],no.prototype,"varied",2);var aa=new Date,la=new Date;function Ue(t,e,n,r){function o(i){return t(i=arguments.length===0?new Date:new Date(+i)),i}return o.floor=i=>(t(i=new Date(+i)),i),o.ceil=i=>(t(i=new Date(i-1)),e(i,1),t(i),i),o.round=i=>{let s=o(i),a=o.ceil(i);return i-s<a-i?s:a},o.offset=(i,s)=>(e(i=new Date(+i),s==null?1:Math.floor(s)),i),o.range=(i,s,a)=>{let c=[];if(i=o.ceil(i),a=a==null?1:Math.floor(a),!(i<s)||!(a>0))return c;let u;do c.push(u=new Date(+i)),e(i,a),t(i);while(u<i&&i<s);return c},o.filter=i=>Ue(s=>{if(s>=s)for(;t(s),!i(s);)s.setTime(s-1)},(s,a)=>{if(s>=s)if(a<0)for(;++a<=0;)for(;e(s,-1),!i(s););else for(;--a>=0;)for(;e(s,1),!i(s););}),n&&(o.count=(i,s)=>(aa.setTime(+i),la.setTime(+s),t(aa),t(la),Math.floor(n(aa,la))),o.every=i=>(i=Math.floor(i),!isFinite(i)||!(i>0)?null:i>1?o.filter(r?s=>r(s)%i===0:s=>o.count(0,s)%i===0):o)),o}var Ri=Ue(()=>{},(t,e)=>{t.setTime(+t+e)},(t,e)=>e-t);Ri.every=t=>(t=Math.floor(t),!isFinite(t)||!(t>0)?null:t>1?Ue(e=>{e.setTime(Math.floor(e/t)*t)},(e,n)=>{e.setTime(+e+n*t)},(e,n)=>(n-e)/t):Ri);var s_=Ri.range,xn=1e3,Lt=xn*60,$n=Lt*60,kn=$n*24,ua=kn*7,mc=kn*30,ca=kn*365,Oo=Ue(t=>{t.setTime(t-t.getMilliseconds())},(t,e)=>{t.setTime(+t+e*xn)},(t,e)=>(e-t)/xn,t=>t.getUTCSeconds()),a_=Oo.range,gc=Ue(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*xn)},(t,e)=>{t.setTime(+t+e*Lt)},(t,e)=>(e-t)/Lt,t=>t.getMinutes()),l_=gc.range,yc=Ue(t=>{t.setUTCSeconds(0,0)},(t,e)=>{t.setTime(+t+e*Lt)},(t,e)=>(e-t)/Lt,t=>t.getUTCMinutes()),c_=yc.range,_c=Ue(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*xn-t.getMinutes()*Lt)},(t,e)=>{t.setTime(+t+e*$n)},(t,e)=>(e-t)/$n,t=>t.getHours()),u_=_c.range,wc=Ue(t=>{t.setUTCMinutes(0,0,0)},(t,e)=>{t.setTime(+t+e*$n)},(t,e)=>(e-t)/$n,t=>t.getUTCHours()),d_=wc.range,bc=Ue(t=>t.setHours(0,0,0,0),(t,e)=>t.setDate(t.getDate()+e),(t,e)=>(e-t-(e.getTimezoneOffset()-t.getTimezoneOffset())*Lt)/kn,t=>t.getDate()-1),p_=bc.range,fh=Ue(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/kn,t=>t.getUTCDate()-1),h_=fh.range,vc=Ue(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/kn,t=>Math.floor(t/kn)),f_=vc.range;function fr(t){return Ue(e=>{e.setDate(e.getDate()-(e.getDay()+7-t)%7),e.setHours(0,0,0,0)},(e,n)=>{e.setDate(e.getDate()+n*7)},(e,n)=>(n-e-(n.getTimezoneOffset()-e.getTimezoneOffset())*Lt)/ua)}var xc=fr(0),mh=fr(1),gh=fr(2),yh=fr(3),_h=fr(4),wh=fr(5),bh=fr(6),m_=xc.range,g_=mh.range,y_=gh.range,__=yh.range,w_=_h.range,b_=wh.range,v_=bh.range;function mr(t){return Ue(e=>{e.setUTCDate(e.getUTCDate()-(e.getUTCDay()+7-t)%7),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCDate(e.getUTCDate()+n*7)},(e,n)=>(n-e)/ua)}var $c=mr(0),vh=mr(1),xh=mr(2),$h=mr(3),kh=mr(4),Th=mr(5),Sh=mr(6),x_=$c.range,$_=vh.range,k_=xh.range,T_=$h.range,S_=kh.range,E_=Th.range,A_=Sh.range,kc=Ue(t=>{t.setDate(1),t.setHours(0,0,0,0)},(t,e)=>{t.setMonth(t.getMonth()+e)},(t,e)=>e.getMonth()-t.getMonth()+(e.getFullYear()-t.getFullYear())*12,t=>t.getMonth()),M_=kc.range,Tc=Ue(t=>{t.setUTCDate(1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCMonth(t.getUTCMonth()+e)},(t,e)=>e.getUTCMonth()-t.getUTCMonth()+(e.getUTCFullYear()-t.getUTCFullYear())*12,t=>t.getUTCMonth()),P_=Tc.range,da=Ue(t=>{t.setMonth(0,1),t.setHours(0,0,0,0)},(t,e)=>{t.setFullYear(t.getFullYear()+e)},(t,e)=>e.getFullYear()-t.getFullYear(),t=>t.getFullYear());da.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:Ue(e=>{e.setFullYear(Math.floor(e.getFullYear()/t)*t),e.setMonth(0,1),e.setHours(0,0,0,0)},(e,n)=>{e.setFullYear(e.getFullYear()+n*t)});var C_=da.range,pa=Ue(t=>{t.setUTCMonth(0,1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCFullYear(t.getUTCFullYear()+e)},(t,e)=>e.getUTCFullYear()-t.getUTCFullYear(),t=>t.getUTCFullYear());pa.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:Ue(e=>{e.setUTCFullYear(Math.floor(e.getUTCFullYear()/t)*t),e.setUTCMonth(0,1),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCFullYear(e.getUTCFullYear()+n*t)});var R_=pa.range;function Sc(t,e,n,r,o,i){let s=[[Oo,1,xn],[Oo,5,5*xn],[Oo,15,15*xn],[Oo,30,30*xn],[i,1,Lt],[i,5,5*Lt],[i,15,15*Lt],[i,30,30*Lt],[o,1,$n],[o,3,3*$n],[o,6,6*$n],[o,12,12*$n],[r,1,kn],[r,2,2*kn],[n,1,ua],[e,1,mc],[e,3,3*mc],[t,1,ca]];function a(u,m,h){let y=m<u;y&&([u,m]=[m,u]);let v=h&&typeof h.range=="function"?h:c(u,m,h),$=v?v.range(u,+m+1):[];return y?$.reverse():$}function c(u,m,h){let y=Math.abs(m-u)/h,v=pi(([,,I])=>I).right(s,y);if(v===s.length)return t.every(Gs(u/ca,m/ca,h));if(v===0)return Ri.every(Math.max(Gs(u,m,h),1));let[$,C]=s[y/s[v-1][2]<s[v][2]/y?v-1:v];return $.every(C)}return[a,c]}var[Ec,D_]=Sc(pa,Tc,$c,vc,wc,yc),[L_,N_]=Sc(da,kc,xc,bc,_c,gc);var Eh=7,Ah=3,Mh=64;function Ph(t,e,n){let r=Rt(t.days[0]?.date??e,e),o=n?Rt(e,n):1/0,i=o<=Math.max(60,2*r)?Math.max(14,o):Math.max(14,r/3);return t.forecast.filter(({date:s})=>Rt(e,s)<=i)}var Ac=(t,e,n)=>xe`<path class="cleaning ${n}" d="M${t-4.5} ${e}h9l-4.5 8z" />`,zo=class extends Xe{constructor(){super(...arguments);this.command="season"}plot(n){let{locale:r}=this,{today:o,limit:i,forecast:s}=this.status,a=n.days,[c]=a,u=a.at(-1);if(!c||!u)return r.text("chart.no_history");let m=s.outlook==="expected"?s.due:null,h=Ph(n,o,m),y=[...a,...h.filter(({date:A})=>A>u.date)],v=Date.parse(h.at(-1)?.date??o),$=Math.min(Date.parse(c.date),v-Eh*Si),C=this.width-6,I=vn([$,v],[De.left+2,C-12]),U=A=>I(Date.parse(A)),T=y.map(({cleanliness:A})=>A),V=Math.max(100,...T.map(A=>Math.ceil(A/5)*5)),E=Math.max(0,Math.floor(Math.min(i??100,...T)/10-.8)*10),K=vn([E,V],[De.bottom,De.top]),k=(A,B)=>A.map(j=>[U(j.date),K(j[B])]),Q=A=>Uo(A.map(B=>k(B,"cleanliness"))),R=A=>Uo(A.map(B=>[...k(B,"low"),...k(B,"high").reverse()])),L=Ci(a,(A,B)=>Rt(B.date,A.date)<=Ah),W=h.length?[h]:[],M=n.cleanings.filter(({date:A})=>Date.parse(A)>=$),ee=[...new Set(M.map(({source:A})=>A))];return{label:r.text("chart.season_label"),marks:[Mi([E,V],K,C,A=>r.percent(A)),this.timeTicks($,v,(C-De.left)/Mh).map(([A,B])=>Pi(I(A),B)),xe`<path class="band" d=${R(L)} />
          <path class="band forecast" d=${R(W)} />`,i===null?b:xe`<line class="threshold" x1=${De.left} x2=${C} y1=${K(i)} y2=${K(i)} />`,M.map(({date:A,source:B})=>xe`
            <line class="cleaned" x1=${U(A)} x2=${U(A)} y1=${De.top-4} y2=${De.bottom} />
            ${Ac(U(A),De.top-12,B)}`),xe`<path class="line measured" d=${Q(L)} />
          <path class="line forecast" d=${Q(W)} />
          <circle class="today" cx=${U(u.date)} cy=${K(u.cleanliness)} r="5" />`,m&&i!==null&&Date.parse(m)<=v?xe`<path class="due" d="M${U(m)} ${K(i)-6}l6 6-6 6-6-6z" />
            <text class="label" x=${U(m)+12} y=${K(i)+18} text-anchor="end">
              ${r.date(m,o,"short")}
            </text>`:b],stops:y.map((A,B)=>({x:U(A.date),readout:()=>this.readout(A,B>=a.length,n)})),home:a.length-1,legend:[Un(xe`<path class="band" d="M0 1h16v10H0z" /><path class="line" d="M1 6h14" />`,r.text("chart.cleanliness")),h.length?Un(xe`<path class="line forecast" d="M1 6h14" />`,r.text("chart.forecast")):b,i===null?b:Un(xe`<path class="threshold" d="M0 6h16" />`,r.text("chart.limit")),ee.map(A=>Un(Ac(8,2,A),r.text(`chart.${A}`)))]}}timeTicks(n,r,o){let s=Ec(new Date(n),new Date(r),o).filter(u=>u.getTime()%Si===0),a=s.every(u=>u.getUTCDate()===1),c=u=>a?u.getUTCMonth()===0?{year:"numeric"}:{month:"short"}:{day:"numeric",month:"short"};return s.map(u=>[+u,this.locale.calendar(+u,c(u))])}readout(n,r,{cleanings:o}){let{locale:i}=this;return[i.date(n.date,this.status.today),`${i.percent(n.cleanliness)} (${i.percentRange(n.low,n.high)})`,...r?[i.text("chart.forecast")]:[],...o.filter(({date:s})=>s===n.date).map(({source:s})=>i.text(`chart.${s}`))].join(" · ")}};zo.styles=[Xe.styles,J`
      .line.forecast {
        stroke-dasharray: 1 4;
      }
      .band.forecast {
        opacity: 0.14;
      }
      .cleaned {
        stroke: var(--success-color, #43a047);
        opacity: 0.6;
      }
      .cleaning {
        fill: var(--success-color, #43a047);
        stroke: var(--success-color, #43a047);
        stroke-width: 1.5;
        stroke-linejoin: round;
      }
      .cleaning.detected {
        fill: var(--card-background-color);
      }
      .due {
        fill: var(--error-color, #db4437);
        stroke: var(--card-background-color);
        stroke-width: 1.5;
      }
    `];var Pc=Symbol.for(""),Ch=t=>{if(t?.r===Pc)return t?._$litStatic$};var gr=(t,...e)=>({_$litStatic$:e.reduce((n,r,o)=>n+(i=>{if(i._$litStatic$!==void 0)return i._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${i}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(r)+t[o+1],t[0]),r:Pc}),Mc=new Map,ha=t=>(e,...n)=>{let r=n.length,o,i,s=[],a=[],c,u=0,m=!1;for(;u<r;){for(c=e[u];u<r&&(i=n[u],(o=Ch(i))!==void 0);)c+=o+e[++u],m=!0;u!==r&&a.push(i),s.push(c),u++}if(u===r&&s.push(e[r]),m){let h=s.join("$$lit$$");(e=Mc.get(h))===void 0&&(s.raw=s,Mc.set(h,e=s)),n=a}return t(e,...n)},Di=ha(_),W_=ha(xe),j_=ha(rc);var Li={filter:{integration:ye}};function Ni(t,e){return{schema:t,assertConfig:e,computeLabel:({name:n})=>Hn(`editor.${n}`)}}function ro(t,e,n){if(e!=null&&!n)throw new Error(Hn("editor.invalid",{option:t}))}var On=class extends Ge{getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(){return!!(this.hass&&this.config)}willUpdate(e){this.hass&&(e.has("hass")||!this.locale)&&(this.locale=new Xr(this.hass))}};D([re({attribute:!1,hasChanged:(e,n)=>Ai(e,n)})],On.prototype,"hass",2),D([te()],On.prototype,"config",2);var vt={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Ht=t=>(...e)=>({_$litDirective$:t,values:e}),Nt=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,n,r){this._$Ct=e,this._$AM=n,this._$Ci=r}_$AS(e,n){return this.update(e,n)}update(e,n){return this.render(...n)}};var Cc="important",Rh=" !"+Cc,jt=Ht(class extends Nt{constructor(t){if(super(t),t.type!==vt.ATTRIBUTE||t.name!=="style"||t.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(t){return Object.keys(t).reduce((e,n)=>{let r=t[n];return r==null?e:e+`${n=n.includes("-")?n:n.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(t,[e]){let{style:n}=t.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?n.removeProperty(r):n[r]=null);for(let r in e){let o=e[r];if(o!=null){this.ft.add(r);let i=typeof o=="string"&&o.endsWith(Rh);r.includes("-")||i?n.setProperty(r,i?o.slice(0,-11):o,i?Cc:""):n[r]=o}}return Ye}});function Fo(t,e,n,r){return t?_`<button
    class=${e}
    title=${r??b}
    @click=${o=>fc(o.currentTarget,t)}
  >
    ${n}
  </button>`:_`<div class=${e} title=${r??b}>${n}</div>`}var zn=t=>`${Math.min(Math.max(t,0),100)}%`;function Hi({estimate:t,at_least:e},n){return t||e===null?n.percent(t?.cleanliness??null):`≥ ${n.percent(Math.floor(e))}`}function Dh({condition:t,reference:e}){return t==="fouled"?"alarm":t===null||t==="clean"&&e?.start_unknown?"neutral":t==="clean"?"good":"warning"}function Ii(t){let{estimate:e,limit:n,at_least:r}=t,o=(i,s)=>_`<span class=${i} style=${jt(s)}></span>`;return _`<span class="gauge ${Dh(t)}" aria-hidden="true">
    ${e?[o("interval",{left:zn(e.low),right:zn(100-e.high)}),o("level",{left:"0",width:zn(e.cleanliness)})]:b}
    ${r===null?b:o("interval",{left:zn(r),right:"0"})}
    ${n===null?b:o("limit",{left:zn(n)})}
  </span>`}var Fn=J`
  .gauge {
    position: relative;
    display: block;
    height: 8px;
    border-radius: 4px;
    background: var(--track);
  }
  .gauge span {
    position: absolute;
    top: 0;
    bottom: 0;
    border-radius: 4px;
    background: var(--tone);
  }
  .gauge .interval {
    top: -3px;
    bottom: -3px;
    opacity: 0.3;
  }
  .gauge .limit {
    top: -4px;
    bottom: -4px;
    width: 2px;
    margin-left: -1px;
    background: var(--primary-text-color);
  }
`;var Lh=10;function Ui(t,e,n,r="",o){return Fo(t,`figure ${r}`,_`<span class="muted">${e}</span> <span class="value">${n}</span>`,o)}function Oi(t,e){let{estimate:n,entities:r,limit:o,phi_ratio:i}=t;if(!n&&i===null&&t.at_least===null)return b;let s=e.text("phi_hint"),a=n&&i!==null&&Math.abs(100*i-n.cleanliness)>Lh,c=n&&e.percentRange(n.low,n.high);return _`<section class="fouling">
    <div class="figures">
      ${Fo(r.cleanliness,"figure main",_`<span class="muted">${e.text("cleanliness")}</span>
          <span>
            <span class="value">${Hi(t,e)}</span>
            <span class="muted" title=${e.text("interval")}>${c}</span>
          </span>`)}
      ${Ui(r.phi_ratio,"Φ/Φ₀",e.number(i,2),"",s)}
      ${Ui(r.fouling_resistance,e.text("resistance"),e.number(n?.fouling_resistance??null,2))}
    </div>
    ${Ii(t)}
    ${o===null?b:_`<span
            class="muted limit-label"
            style=${jt({left:zn(o),translate:`-${zn(o)}`})}
            >${e.text("limit",{value:e.percent(o)})}</span
          >`}
    ${a?_`<p class="muted hint">${s}</p>`:b}
  </section>`}function zi(t,e){let{boundary_outdoor_temperature:n,capacity:r,entities:o,live:i}=t;if(n===null)return b;let s=(a,c,u)=>{if(u===null)return b;let m=u<n,h=`${m?"▼ ":""}${e.temperature(u,0)}`;return Ui(a,c,h,m?"alarm too-cold":"")};return _`<section class="figures weather">
    ${Ui(o.boundary_outdoor_temperature,e.text("boundary"),e.temperature(n))}
    ${s(o.outdoor_temperature??o.weather,e.text("outdoors"),i.outdoor)}
    ${s(o.weather,e.text("forecast_low"),r?.coldest??null)}
  </section>`}var Fi=J`
  .figures {
    display: flex;
    gap: 16px;
  }
  .figure {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    text-align: end;
  }
  .figure:first-child {
    margin-inline-end: auto;
    text-align: start;
  }
  .figure .value {
    font-size: 18px;
    font-weight: 500;
    line-height: 26px;
    white-space: nowrap;
  }
  .figure.main .value {
    font-size: 30px;
    line-height: 32px;
  }
  .figure.main .muted {
    white-space: nowrap;
  }
  .figure.too-cold .value {
    color: var(--tone);
  }
  .fouling .gauge {
    margin: 8px 0 4px;
  }
  .hint {
    margin-top: 4px;
  }
  .limit-label {
    position: relative;
    display: block;
    width: fit-content;
  }
`;var Nh={loading:"mdi:timer-sand",unreachable:"mdi:power-plug-off-outline",unconfigured:"mdi:gesture-tap",deleted:"mdi:delete-off-outline",empty:"mdi:plus-circle-outline"};function yr({tone:t,icon:e,headline:n,detail:r,progress:o}){return _`<div class="banner ${t}" role="status">
    <ha-icon .icon=${e}></ha-icon>
    <div>
      <h3>${n}</h3>
      <p>${r}</p>
      ${o===void 0?b:_`<progress max="100" value=${o} aria-label=${n}></progress>`}
    </div>
  </div>`}function Rc({tone:t,icon:e,headline:n,detail:r},o=b){return _`<div class="notice ${t}">
    <ha-icon .icon=${e}></ha-icon>
    <p><b>${n}.</b> ${r} ${o}</p>
  </div>`}function cn(t,e){return yr({tone:"neutral",icon:Nh[t],headline:e.text(`card.${t}`),detail:t==="loading"?"":e.text(`card.${t}_help`)})}var oo=J`
  .banner,
  .notice {
    display: flex;
    gap: 12px;
    font-size: 14px;
    line-height: 19px;
  }
  .banner ha-icon,
  .notice ha-icon {
    flex: none;
    width: 32px;
    color: var(--tone);
    text-align: center;
  }
  .banner {
    align-items: center;
    padding: 12px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
    --mdc-icon-size: 32px;
  }
  .banner > div {
    flex: 1;
  }
  .banner progress {
    margin-top: 8px;
  }
  .banner p {
    white-space: pre-line;
  }
  .banner h3 {
    margin-bottom: 2px;
    font-size: 20px;
    font-weight: 600;
    line-height: 24px;
  }
  .notice {
    padding: 0 12px;
    font-size: 13px;
    --mdc-icon-size: 20px;
  }
  .notice b {
    font-weight: 600;
  }
`;var Hh=xe`
  <rect x="1" y="1" width="54" height="102" rx="7" />
  <path class="hot" d="M12 13v78M28 13v78M44 13v78" />
  <path class="cold" d="M20 13v78M36 13v78" />`,Ih=xe`<rect x="7" y="7" width="54" height="102" rx="7" />`;function Vi(t,e){let{operation:n,pipework:r,data_status:o}=t,{scheme:i}=r,s=h=>t.faults.some(y=>y.kind===h),a=r.shared_meter||s("shared_meter"),c=i==="hot_water_mixed_loop"||i==="hot_water_loop_apart",u=[i,o==="idle"&&"stopped",s("bypass")&&"bypassed",a&&"shared"],m=[r.units>1&&e.text("scheme.in_service",{count:e.number(r.in_service),total:e.number(r.units)}),(o==="unsteady"||o==="pinched")&&e.text(`regime.${o}`)].filter(Boolean);return _`<section class="schematic ${u.filter(Boolean).join(" ")}">
    ${Dc("hot",t,e)} ${Vo("hot_inlet",t,e)}
    ${Vo("hot_outlet",t,e)}
    ${a?_`<div class="port branch other-load">
            <span class="reading"></span><span class="pipe"></span>
            <span class="muted">${e.text("scheme.shared_meter")}</span>
          </div>`:b}
    <span class="duty"
      >${n.duty===null?b:e.duty(n.duty,t.gcal)}</span
    >
    <svg class="plates" viewBox="0 0 56 104" aria-hidden="true">
      ${r.units>1?Ih:b}${Hh}
    </svg>
    ${Dc("cold",t,e)} ${Vo("cold_outlet",t,e)}
    ${Vo("cold_inlet",t,e)}
    ${c?Vo("circulation_temperature",t,e):b}
    ${m.map(h=>_`<p class="muted regime">${h}</p>`)}
  </section>`}function Dc(t,e,n){let r=e.gcal?e.mass_flow[t]:e.operation[`${t}_flow`],o=n.text(e.gcal?"unit.mass_flow":"unit.flow");return _`<span class="circuit ${t} muted">
    ${n.text(`side.${e.application==="cooling"?"cooling":"heating"}.${t}`)}
    ${r===null?b:_`<b>${n.amount(r,o)}</b>`}
  </span>`}function Vo(t,e,n){let r=e.faults.some(({inputs:a})=>a.includes(t)),[o,i]=Uh(t,e,n),s=t==="circulation_temperature"?"branch":"";return Fo(e.entities[t],`port ${t} ${s} ${r?"warning faulty":""}`,_`<span class="reading">
        ${r?_`<ha-icon
                icon="mdi:alert"
                role="img"
                aria-label=${n.text("verdict.sensor_fault")}
              ></ha-icon>`:b}
        ${i}
      </span>
      <span class="pipe"></span>
      <span class="muted">${n.text(o)}</span>`)}function Uh(t,e,n){let{scheme:r}=e.pipework,o=n.temperature(e.live[t]);if(t==="circulation_temperature")return["scheme.loop",r==="hot_water_loop_apart"?o:""];if(t==="cold_inlet"&&r==="hot_water_mixed_loop")return["scheme.mixed",o];if(t==="cold_inlet"&&r==="three_probes"){let i=e.operation.cold_inlet;return["scheme.no_probe",i===null?"":`≈ ${n.temperature(i,0)}`]}return[`port.${e.application}.${t}`,o]}var Bi=J`
  .schematic {
    display: grid;
    grid-template:
      "hot duty cold" auto
      "hot_inlet plates cold_outlet" auto
      "hot_outlet plates cold_inlet" auto / minmax(0, 1fr) 56px minmax(0, 1fr);
    row-gap: 8px;
  }
  .circuit {
    white-space: nowrap;
  }
  .circuit b {
    display: block;
    color: var(--primary-text-color);
    font-size: 14px;
    font-weight: 400;
    line-height: 20px;
  }
  .circuit.hot {
    grid-area: hot;
  }
  .circuit.cold {
    grid-area: cold;
    justify-self: end;
    text-align: right;
  }
  .duty {
    grid-area: duty;
    place-self: end center;
    font-size: 14px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
  .plates {
    grid-area: plates;
    align-self: center;
    width: 100%;
    overflow: visible;
    fill: var(--card-background-color);
    stroke: var(--secondary-text-color);
    stroke-width: 1.5;
    stroke-linecap: round;
  }
  .plates .hot {
    stroke: var(--hot);
    stroke-width: 2.5;
  }
  .plates .cold {
    stroke: var(--cold);
    stroke-width: 2.5;
  }
  .port {
    display: flex;
    flex-direction: column;
    gap: 2px;
    color: var(--hot);
  }
  .port.hot_inlet {
    grid-area: hot_inlet;
  }
  .port.hot_outlet {
    grid-area: hot_outlet;
  }
  .port.cold_outlet {
    grid-area: cold_outlet;
  }
  .port.cold_inlet {
    grid-area: cold_inlet;
  }
  .port.cold_outlet,
  .port.cold_inlet,
  .port.circulation_temperature {
    color: var(--cold);
    text-align: right;
  }
  .reading {
    min-height: 24px;
    color: var(--primary-text-color);
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
    white-space: nowrap;
  }
  .reading ha-icon {
    color: var(--tone);
    display: inline-flex;
    vertical-align: -2px;
    --mdc-icon-size: 18px;
  }
  .pipe {
    position: relative;
    width: 100%;
    border-top: 3px solid;
  }
  .pipe::after {
    content: "";
    position: absolute;
    top: -8px;
    right: 16px;
    width: 12px;
    height: 13px;
    background: currentColor;
    clip-path: polygon(0 0, 100% 50%, 0 100%);
  }
  .cold_outlet .pipe::after,
  .cold_inlet .pipe::after {
    left: 16px;
  }
  .hot_outlet .pipe::after,
  .cold_inlet .pipe::after {
    scale: -1 1;
  }
  .branch {
    grid-row: 4;
  }
  .branch .pipe {
    width: calc(100% - 10px);
  }
  /* From one row's pipe to the next, clear of the words. */
  .branch .pipe::before,
  .bypassed .hot_outlet .pipe::before {
    content: "";
    position: absolute;
    bottom: 0;
    height: 55px;
    border-left: 3px solid;
  }
  .other-load {
    grid-column: 1;
  }
  /* The other load's return joins beyond the probe. */
  .other-load .pipe::before {
    left: 0;
  }
  .other-load .pipe::after {
    scale: -1 1;
  }
  .shared .hot_outlet .muted {
    padding-left: 8px;
  }
  .circulation_temperature {
    grid-column: 3;
    align-items: flex-end;
  }
  .circulation_temperature .pipe::before {
    left: 0;
  }
  .circulation_temperature .pipe::after {
    left: 10px;
    scale: -1 1;
  }
  .bypassed .hot_outlet .pipe::before {
    right: 6px;
    border-left: 3px dotted var(--warning-color, #ffa600);
  }
  .stopped {
    --hot: var(--disabled-text-color);
    --cold: var(--disabled-text-color);
  }
  .stopped .pipe::after {
    display: none;
  }
  .regime {
    grid-column: 1 / -1;
    text-align: center;
  }
`;var Vn=class{constructor(e,n,r){this.hass=e;this.locale=n;this.deviceId=r;this.complain=async e=>hr(await ln(this.hass,this.locale,e))}async amend(e,n){let{undo:r}=await this.send(e);hr(n,{text:this.locale.text("undo"),action:()=>{this.send(r).catch(this.complain)}})}amendNow(e,n){return this.amend(e,n).catch(this.complain)}send(e){return this.hass.callWS({type:`${ye}/amend_log`,device_id:this.deviceId,...e})}};var Lc={needs_cleaning:["alarm","mdi:alert-octagon"],short_fouling:["alarm","mdi:radiator-off"],short_primary_flow:["alarm","mdi:pipe-valve"],short_primary_temperature:["alarm","mdi:thermometer-chevron-down"],short:["alarm","mdi:thermometer-low"],cold_ahead:["alarm","mdi:snowflake-alert"],bypass:["warning","mdi:call-split"],sensor_fault:["warning","mdi:thermometer-alert"],at_limit:["warning","mdi:alert"],maybe_at_limit:["warning","mdi:alert-circle-outline"],due_soon:["warning","mdi:calendar-alert"],not_loaded:["warning","mdi:power-plug-off-outline"],no_data:["warning","mdi:access-point-off"],implausible:["warning","mdi:help-rhombus-outline"],misfit:["warning","mdi:approximately-equal"],starting:["neutral","mdi:history"],learning:["neutral","mdi:school-outline"],waiting:["neutral","mdi:timer-sand"],unproven:["neutral","mdi:check-circle-outline"],fine:["good","mdi:check-circle"],idle:["neutral","mdi:pause-circle-outline"],just_cleaned:["neutral","mdi:progress-check"],start_unknown:["neutral","mdi:help-circle-outline"]},Wi=Object.keys(Lc),Oh=30,zh=365,Fh=["implausible","misfit","sensor_fault","bypass"],Vh=["short_primary_flow","short_primary_temperature"];function fa({status:t,starting:e},n){if(!t)return[et(e?"starting":"not_loaded",n)];let r=[Bh,qh,Kh,Yh,Qh].map(a=>a(t,n)).filter(a=>a!==void 0).sort((a,c)=>Wi.indexOf(a.kind)-Wi.indexOf(c.kind)),[o=et("waiting",n),...i]=r,s=i.filter(({kind:a})=>a!=="fine"&&a!=="unproven");return[o,...s,...jh(t,n)]}function Nc([t,...e]){let n=e.filter(({kind:i})=>Fh.includes(i)),r=e.filter(({kind:i})=>Vh.includes(i)),o=[...n,t,...r];return[o,e.filter(i=>!o.includes(i))]}function ji(t,e){let n=({status:i})=>i?.forecast.outlook==="expected"&&i.forecast.due||"9999",r=({status:i})=>i?.estimate?.cleanliness??1e3,o=new Intl.Collator(e.language,{numeric:!0});return[...t].map(i=>{let[s,...a]=fa(i,e);return{exchanger:i,verdict:s,others:a}}).sort((i,s)=>Wi.indexOf(i.verdict.kind)-Wi.indexOf(s.verdict.kind)||n(i.exchanger).localeCompare(n(s.exchanger))||r(i.exchanger)-r(s.exchanger)||o.compare(i.exchanger.name,s.exchanger.name))}function et(t,e,n,r){let[o,i]=Lc[t],s=e.text(`verdict.${t}`,r);return{kind:t,tone:o,icon:i,headline:s,detail:n??e.text(`why.${t}`)}}function Bh(t,e){let{estimate:n,forecast:r,today:o}=t;if(t.needs_cleaning)return et("needs_cleaning",e,Wh(t,e)||void 0);if(!n||t.needs_cleaning===null)return;if(r.outlook==="reached"||n.cleanliness<(t.limit??0))return et(t.condition==="fouled"?"at_limit":"maybe_at_limit",e);let i=t.reference?.start_unknown&&n.low<(t.limit??0)?"unproven":"fine";if(r.outlook==="not_expected")return et(i,e,e.text("outlook.not_expected"));if(!r.due)return et(i,e);let s=e.date(r.due,o),a=e.relativeDay(r.due,o),c=Gh(t,e);return Rt(o,r.due)<=Oh?et("due_soon",e,e.text("why.due_soon",{when:a})+c,{date:s}):et(i,e,e.text("outlook.expected",{date:s,when:a})+c)}function Wh({reasons:t,held:e},n){let r=t.filter(i=>!(i in e));return r.length?r.map(i=>n.text(`reason.${i}`)).join(`
`):t.map(i=>{let s=n.text(`held.${i}`,{value:n.percent(e[i]??null)});return i===t.filter(c=>c!=="capacity").at(-1)?`${s} ${n.text("held.delay")}`:s}).join(`
`)}function jh(t,e){let{unconfirmed_cleaning:n,estimate:r,reference:o,today:i}=t,s=[];if(n){let a=e.date(n.slice(0,10),i);s.push(et("just_cleaned",e,e.text("why.just_cleaned",{date:a})))}return r&&o?.start_unknown&&!t.needs_cleaning&&s.push(et("start_unknown",e)),s}function qh({supply:t},e){if(!t?.short)return;let n=t.cause?`short_${t.cause}`:"short",{hot_inlet:r,expected_hot_inlet:o}=t,i=[e.text("supply.deficit",{deficit:e.difference(t.deficit)})];return t.cause==="primary_temperature"&&r!==null&&o!==null&&i.push(e.text("supply.network",{actual:e.temperature(r,0),expected:e.temperature(o,0)})),et(n,e,[...i,e.text(`why.${n}`)].join(`
`))}function Yh({faults:t,at_least:e},n){if(!t.some(({kind:o})=>o==="bypass"))return;let r=[n.text("why.bypass")];return e!==null&&r.push(n.text("at_least",{value:n.percent(Math.floor(e))})),et("bypass",n,r.join(`
`))}function Gh({forecast:t,today:e},n){let{due:r,earliest:o,latest:i}=t;if(!r||!o||o===i)return"";let s;if(i&&Rt(r,i)<=zh){let[a,c]=n.span(o,i,e);s=n.text("outlook.range",{earliest:a,latest:c})}else s=n.text(i?"outlook.wide_range":"outlook.open_range",{earliest:n.date(o,e,"short")});return`
${s.replace(/\.\.$/,".")}`}function Kh({capacity:t,today:e},n){if(!t?.at_risk)return;let r=n.text("why.cold_ahead",{temperature:n.temperature(t.coldest,0),shortfall:n.percent(t.shortfall===null?null:Math.ceil(t.shortfall))}),o=n.date(t.date??e,e);return et("cold_ahead",n,r,{date:o})}function Qh(t,e){let{faults:n,data_status:r,learned:o,reference:i}=t,s=n.flatMap(m=>Zh(m,t,e)??[]);if(s.length||r==="sensor_fault"&&!n.length)return et("sensor_fault",e,s.join(`
`)||void 0);if(r==="idle"||r==="no_data"||r==="implausible")return et(r,e);if(t.misfit)return et("misfit",e);let a=i?.basis==="datasheet"||i?.basis==="geometry",c=o>0&&o<100&&!a&&!n.length;if(r!=="learning"&&!c)return;let u=t.estimate?e.text("why.learning_rough"):void 0;return{...et("learning",e,u,{done:e.percent(o)}),progress:o}}function Zh({kind:t,inputs:e},{application:n},r){if(t==="bypass")return;let o=e.map(i=>{let s=i.replace("_mass",""),a=[`input.${n}.${s}`,`input.${s}`].find(c=>c in Ti.en);return r.text(a??"input.other")});return r.text(`fault.${t}`,{sensors:o.join(", ")})}function Bo(t,e,n){let[r,o]=Nc(fa(t,n)),i=t.status?.unconfirmed_cleaning,s=i&&t.may_control?_`<button
          class="link"
          @click=${()=>new Vn(e,n,t.device_id).amendNow({remove:[{kind:"cleaning",time:i}]},n.text("log.deleted"))}
        >
          ${n.text("cleaning.undo")}
        </button>`:b;return[r.map(yr),o.map(a=>Rc(a,a.kind==="just_cleaned"?s:b))]}function Hc({estimate:t,reference:e,last_cleaning:n,today:r},o){let i=[t&&o.text("measured",{when:o.age(t.measured_at,r)}),t&&e&&o.text(`basis.${e.basis}`),n&&o.text("last_cleaning",{date:o.date(n.slice(0,10),r)})].filter(Boolean);return i.length?_`<p class="muted footnote">${i.join(" ")}</p>`:b}var un=class{constructor(e,n){this.host=e;this.query=n;this.failed=!1;this.attached=!1;this.follow=()=>{let{hass:e}=this.host,n=this.query();if(!this.attached||!e||!n)return;this.connection||(this.connection=e.connection,this.connection.addEventListener("ready",this.follow),this.connection.addEventListener("disconnected",this.forget));let r=JSON.stringify([n,e.config.components.includes(ye),e.config.state]);r===this.active?.key||!this.connection.connected||(this.stop(),this.start(this.connection,n,r))};this.forget=()=>{this.active=void 0};e.addController(this)}hostConnected(){this.attached=!0,this.follow()}hostUpdate(){this.follow()}hostDisconnected(){this.attached=!1,this.stop(),this.connection?.removeEventListener("ready",this.follow),this.connection?.removeEventListener("disconnected",this.forget),this.connection=void 0}start(e,n,r){let o=new Map,i=a=>{if(this.active===s){for(let[c,u]of Object.entries(a))u?o.set(c,u):o.delete(c);this.show(o)}},s={key:r,unsubscribe:e.subscribeMessage(i,{type:`${ye}/subscribe`,...n},{resubscribe:!1}).catch(()=>{this.active===s&&this.show(void 0)})};this.active=s}show(e){this.exchangers=e,this.failed=!e,this.host.requestUpdate()}stop(){this.active?.unsubscribe.then(e=>e?.()).catch(()=>{}),this.forget()}};var Jh={season:gr`heat-exchanger-season-chart`,boundary:gr`heat-exchanger-boundary-chart`},ma=["season","boundary"],Uc=["show_schematic","show_chart","show_actions"];function Ic(t){ro("device_id",t.device_id,typeof t.device_id=="string"),ro("view",t.view,ma.includes(t.view));for(let e of Uc)ro(e,t[e],typeof t[e]=="boolean")}var _r=class extends On{constructor(){super(...arguments);this.embedded=!1;this.view="season";this.subscription=new un(this,()=>this.config?.device_id?{device_ids:[this.config.device_id],detail:!0}:void 0)}static getStubConfig(n){return{device_id:Object.values(n.devices).find(({identifiers:o})=>o.some(([i])=>i===ye))?.id}}static getConfigForm(){let n=ma.map(r=>({value:r,label:Hn(`view.${r}`)}));return Ni([{name:"device_id",required:!0,selector:{device:Li}},{name:"name",selector:{text:{}}},{name:"view",selector:{select:{mode:"dropdown",options:n}}},...Uc.map(r=>({name:r,default:!0,selector:{boolean:{}}}))],Ic)}setConfig(n){Ic(n),n.device_id!==this.config?.device_id&&(this.subscription.exchangers=void 0),this.config=n,this.view=n.view??"season"}getCardSize(){let{show_schematic:n=!0,show_chart:r=!0,show_actions:o=!0}=this.config??{};return 6+(n?3:0)+(r?5:0)+(o?1:0)}render(){let n=_`<div class="stack content">${this.content(this.config)}</div>`;return this.embedded?n:_`<ha-card>${n}</ha-card>`}content(n){let{locale:r}=this,{exchangers:o,failed:i}=this.subscription;if(!n.device_id)return cn("unconfigured",r);if(!o)return cn(i?"unreachable":"loading",r);let s=o.get(n.device_id),a=n.name||s?.name,c=a&&!this.embedded?_`<h2>${a}</h2>`:b;if(!s)return[c,cn("deleted",r)];let{status:u}=s,h=[this.embedded?b:_`<header>
          ${c}
          <a
            href="${Ke}/${s.config_entry_id}"
            title=${r.text("card.open_panel")}
            aria-label=${r.text("card.open_panel")}
          >
            <ha-icon icon="mdi:chevron-right"></ha-icon>
          </a>
        </header>`,Bo(s,this.hass,r)];return u?this.details(n,s,u,h):h}details(n,r,o,i){let{locale:s}=this,{show_schematic:a=!0,show_chart:c=!0,show_actions:u=!0}=n,m=c&&o.estimate;return _`<div class="stack ${m?"columns":""}">
      <div class="stack">
        ${i} ${Oi(o,s)} ${zi(o,s)}
        ${a?Vi(o,s):b}
      </div>
      <div class="stack">
        ${m?this.charts(r,o):b} ${Hc(o,s)}
        ${u?_`<heat-exchanger-actions
                .hass=${this.hass}
                .locale=${s}
                .exchanger=${r}
              ></heat-exchanger-actions>`:b}
      </div>
    </div>`}charts({device_id:n},r){let o=r.application==="heating",i=Jh[o?this.view:"season"];return _`<section class="charts">
      ${o?In(ma,this.view,s=>this.locale.text(`view.${s}`),s=>this.view=s):b}
      ${Di`<${i}
        .hass=${this.hass} .locale=${this.locale} .deviceId=${n} .status=${r}
      ></${i}>`}
    </section>`}};_r.styles=[Dt,oo,Fn,Fi,Bi,J`
      .stack {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: space-between;
        gap: 12px;
      }
      header {
        display: flex;
        justify-content: space-between;
      }
      header a {
        flex: none;
        margin: -10px;
        padding: 10px;
        color: var(--secondary-text-color);
      }
      .content {
        padding: 16px;
        container-type: inline-size;
      }
      @container (min-width: 660px) {
        .columns {
          grid-template-columns: repeat(2, minmax(0, 1fr));
          gap: 32px;
        }
        .columns > :last-child {
          grid-template-rows: 1fr;
          align-items: start;
        }
      }
      :host([embedded]) .content {
        padding-top: 4px;
      }
      .schematic,
      .weather {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      .charts {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
      }
    `],D([re({type:Boolean})],_r.prototype,"embedded",2),D([te()],_r.prototype,"view",2);var{I:Xh}=sc,Oc=t=>t;var Fc=t=>t.strings===void 0,zc=()=>document.createComment(""),io=(t,e,n)=>{let r=t._$AA.parentNode,o=e===void 0?t._$AB:e._$AA;if(n===void 0){let i=r.insertBefore(zc(),o),s=r.insertBefore(zc(),o);n=new Xh(i,s,t,t.options)}else{let i=n._$AB.nextSibling,s=n._$AM,a=s!==t;if(a){let c;n._$AQ?.(t),n._$AM=t,n._$AP!==void 0&&(c=t._$AU)!==s._$AU&&n._$AP(c)}if(i!==o||a){let c=n._$AA;for(;c!==i;){let u=Oc(c).nextSibling;Oc(r).insertBefore(c,o),c=u}}}return n},Bn=(t,e,n=t)=>(t._$AI(e,n),t),ef={},so=(t,e=ef)=>t._$AH=e,Vc=t=>t._$AH,qi=t=>{t._$AR(),t._$AA.remove()};var Bc=(t,e,n)=>{let r=new Map;for(let o=e;o<=n;o++)r.set(t[o],o);return r},Yi=Ht(class extends Nt{constructor(t){if(super(t),t.type!==vt.CHILD)throw Error("repeat() can only be used in text expressions")}dt(t,e,n){let r;n===void 0?n=e:e!==void 0&&(r=e);let o=[],i=[],s=0;for(let a of t)o[s]=r?r(a,s):s,i[s]=n(a,s),s++;return{values:i,keys:o}}render(t,e,n){return this.dt(t,e,n).values}update(t,[e,n,r]){let o=Vc(t),{values:i,keys:s}=this.dt(e,n,r);if(!Array.isArray(o))return this.ut=s,i;let a=this.ut??=[],c=[],u,m,h=0,y=o.length-1,v=0,$=i.length-1;for(;h<=y&&v<=$;)if(o[h]===null)h++;else if(o[y]===null)y--;else if(a[h]===s[v])c[v]=Bn(o[h],i[v]),h++,v++;else if(a[y]===s[$])c[$]=Bn(o[y],i[$]),y--,$--;else if(a[h]===s[$])c[$]=Bn(o[h],i[$]),io(t,c[$+1],o[h]),h++,$--;else if(a[y]===s[v])c[v]=Bn(o[y],i[v]),io(t,o[h],o[y]),y--,v++;else if(u===void 0&&(u=Bc(s,v,$),m=Bc(a,h,y)),u.has(a[h]))if(u.has(a[y])){let C=m.get(s[v]),I=C!==void 0?o[C]:null;if(I===null){let U=io(t,o[h]);Bn(U,i[v]),c[v]=U}else c[v]=Bn(I,i[v]),io(t,o[h],I),o[C]=null;v++}else qi(o[y]),y--;else qi(o[h]),h++;for(;v<=$;){let C=io(t,c[$+1]);Bn(C,i[v]),c[v++]=C}for(;h<=y;){let C=o[h++];C!==null&&qi(C)}return this.ut=s,so(t,c),Ye}});var tf=.5,Wc=({tone:t})=>t==="alarm"||t==="warning";function Gi(t,e){let n=t.filter(({verdict:r})=>Wc(r));return e.text(n.length?"fleet.attention":"fleet.calm",{count:e.number(n.length),total:e.number(t.length)})}function Ki({exchanger:t,verdict:e,others:n},r,o){let{name:i,status:s}=t,a=n.filter(c=>Wc(c)||c.kind==="just_cleaned");return _`<ha-icon class="badge" .icon=${e.icon}></ha-icon>
    <span class="words">
      <span class="name">${i}</span>
      <span class="verdict">${e.headline}</span>
      ${a.map(({headline:c})=>_`<span class="also">${c}</span>`)}
      <span class="muted">${s&&nf(s,e,r)}</span>
    </span>
    ${s&&(s.estimate||s.at_least!==null)?_`<span class="level-column">
            <span class="percent" title=${r.text("cleanliness")}
              >${Hi(s,r)}</span
            >
            ${Ii(s)}
            <span class="muted trend">${rf(s.monthly_loss,r)}</span>
          </span>`:b}
    <ha-icon class="chevron" icon="mdi:chevron-${o}"></ha-icon>`}function nf({condition:t,forecast:e,reference:n,today:r},{kind:o},i){let s=n?.start_unknown&&t!=="fouled",a=t?[i.text(s?"fleet.start_unknown":`condition.${t}`)]:[];return e.outlook==="expected"&&e.due&&a.push(o==="due_soon"?i.relativeDay(e.due,r):i.text("fleet.due",{date:i.date(e.due,r,"short")})),a.join(" · ")}function rf(t,e){return t===null?"":t<tf?e.text("fleet.steady"):e.text("fleet.trend",{change:e.percent(-t)})}var Qi=J`
  .rows {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .rows > li {
    border-top: 1px solid var(--divider-color);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    min-height: 64px;
    padding: 10px 6px 10px 12px;
    outline-offset: -2px;
    color: inherit;
    text-decoration: none;
  }
  .row:hover {
    background: color-mix(in srgb, var(--primary-text-color) 4%, transparent);
  }
  .badge {
    display: grid;
    flex: none;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--tone) 16%, transparent);
    color: var(--tone);
    --mdc-icon-size: 22px;
  }
  .words {
    display: grid;
    flex: 1;
    font-size: 14px;
    line-height: 19px;
    overflow-wrap: anywhere;
  }
  .also {
    font-size: 13px;
  }
  .name {
    font-weight: 500;
  }
  .row.alarm .verdict,
  .row.warning .verdict {
    font-weight: 600;
    color: color-mix(in srgb, var(--tone) 62%, var(--primary-text-color));
  }
  .level-column {
    display: grid;
    flex: none;
    gap: 4px;
    width: 72px;
    text-align: end;
    white-space: nowrap;
  }
  .percent {
    font-size: 18px;
    font-weight: 500;
    line-height: 20px;
  }
  .gauge {
    height: 5px;
  }
  .trend {
    min-height: 16px;
  }
  .chevron {
    flex: none;
    margin-inline-start: -6px;
    color: var(--secondary-text-color);
    --mdc-icon-size: 20px;
  }
`;function jc({device_ids:t}){ro("device_ids",t,Array.isArray(t)&&t.every(e=>typeof e=="string"))}var ao=class extends On{constructor(){super(...arguments);this.subscription=new un(this,()=>{let n=this.config?.device_ids;return this.config&&{device_ids:n?.length?n:void 0}})}static getConfigForm(){return Ni([{name:"title",selector:{text:{}}},{name:"device_ids",selector:{device:{...Li,multiple:!0}}}],jc)}setConfig(n){jc(n),this.config=n}getCardSize(){return 1+Math.ceil(1.5*(this.subscription.exchangers?.size??2))}render(){let{locale:n}=this,{exchangers:r,failed:o}=this.subscription,i=ji(r?.values()??[],n),s=this.config?.device_ids?.length?"deleted":"empty",a=o?"unreachable":"loading";return _`<ha-card>
      <header>
        <h2>${this.config?.title||n.text("fleet.title")}</h2>
        ${i.length?_`<p class="muted" role="status">${Gi(i,n)}</p>`:b}
      </header>
      ${i.length?_`<ul class="rows">
              ${Yi(i,({exchanger:c})=>c.device_id,c=>this.row(c))}
            </ul>`:cn(r?s:a,n)}
    </ha-card>`}row(n){let r=n.exchanger.device_id,o=r===this.expanded;return _`<li>
      <button
        class="row ${n.verdict.tone}"
        aria-expanded=${o}
        @click=${()=>this.expanded=o?void 0:r}
      >
        ${Ki(n,this.locale,o?"up":"down")}
      </button>
      ${o?_`<heat-exchanger-card
              embedded
              .hass=${this.hass}
              .config=${{device_id:r}}
            ></heat-exchanger-card>`:b}
    </li>`}};ao.styles=[Dt,oo,Fn,Qi,J`
      ha-card {
        overflow: hidden;
      }
      header {
        padding: 16px 16px 12px;
      }
      .banner {
        margin: 0 16px 16px;
      }
    `],D([te()],ao.prototype,"expanded",2);function tt(t){return t?_`<p class="alarm error" role="alert">${t}</p>`:b}var lo=J`
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
  }
  .action {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 44px;
    padding: 0 14px;
    border-radius: 22px;
    background: var(--ha-color-fill-primary-normal-resting, var(--track));
    color: var(--ha-color-on-primary-normal, var(--primary-color));
    font-size: 14px;
    font-weight: 500;
    text-decoration: none;
    --mdc-icon-size: 18px;
  }
  .action:hover {
    filter: brightness(0.96);
  }
  .action:disabled {
    opacity: 0.5;
  }
  .wide {
    flex: auto;
  }
  .filled {
    background: var(--ha-color-fill-primary-loud-resting, var(--primary-color));
    color: var(--ha-color-on-primary-loud, var(--text-primary-color));
  }
  .plain {
    background: none;
  }
  dialog {
    width: min(400px, 100vw - 32px);
    max-width: none;
    padding: 24px;
    border: 0;
    border-radius: 24px;
    background: var(--ha-dialog-surface-background, var(--card-background-color));
    color: inherit;
    font-size: 14px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 50%);
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 14px;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  .option {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 40px;
  }
  .option input {
    flex: none;
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--primary-color);
  }
  .field :is(input, select) {
    display: block;
    width: 100%;
    height: 44px;
    margin-top: 4px;
    padding: 0 12px;
    border: 1px solid var(--outline-hover-color, var(--divider-color));
    border-radius: 8px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
    font-size: 16px;
  }
  .field [aria-invalid="true"] {
    border-color: var(--error-color, #db4437);
  }
  .error {
    padding: 8px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
  }
`;function ga(t,e){return _`<a class="action filled" href=${t.url} target="_blank" rel="noreferrer">
      <ha-icon icon="mdi:printer-outline"></ha-icon>${e.text("report.open")}
    </a>
    <a class="action" href=${t.csv_url} download>
      <ha-icon icon="mdi:table-arrow-down"></ha-icon>${e.text("report.csv")}
    </a>
    <p class="muted">${e.text("report.help")}</p>`}var qt=class extends Ge{render(){let{locale:e,exchanger:n}=this;return _`<div class="buttons">
        ${n.may_control?_`<button class="action wide" @click=${()=>this.logDialog.open("cleaning")}>
                <ha-icon icon="mdi:broom"></ha-icon>${e.text("cleaning.button")}
              </button>`:b}
        <button class="action" @click=${this.createReport}>
          <ha-icon icon="mdi:file-document-outline"></ha-icon>${e.text("report.button")}
        </button>
      </div>
      <heat-exchanger-log-dialog
        .hass=${this.hass}
        .locale=${e}
        .exchanger=${n}
      ></heat-exchanger-log-dialog>
      <dialog aria-labelledby="title">
        ${this.report?this.reportForm(this.report):b}
      </dialog>`}reportForm({links:e,error:n}){let{locale:r}=this;return _`<form method="dialog">
      <header>
        <h2 id="title">${r.text("report.title")}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${e?ga(e,r):tt(n)}
      ${e||n?b:_`<p role="status">${r.text("report.preparing")}</p>`}
      <footer class="buttons">
        <button class="action plain">${r.text("report.dismiss")}</button>
      </footer>
    </form>`}async createReport(){let{hass:e,locale:n}=this;this.report={},await this.updateComplete,this.dialog.showModal();let r={config_entry_id:this.exchanger.config_entry_id,language:n.language};try{this.report={links:await to(e,"create_report",r)}}catch(o){this.report={error:await ln(e,n,o)}}}};qt.styles=[Dt,lo],D([re({attribute:!1})],qt.prototype,"hass",2),D([re({attribute:!1})],qt.prototype,"locale",2),D([re({attribute:!1})],qt.prototype,"exchanger",2),D([te()],qt.prototype,"report",2),D([bn("dialog")],qt.prototype,"dialog",2),D([bn("heat-exchanger-log-dialog")],qt.prototype,"logDialog",2);var wr=Ht(class extends Nt{constructor(){super(...arguments),this.key=b}render(t,e){return this.key=t,e}update(t,[e,n]){return e!==this.key&&(so(t),this.key=e),n}});function Zi({source:t,time:e}){return t==="detected"?{add:[{kind:"dismissal",time:e}]}:{remove:[{kind:t==="recorded"?"cleaning":t,time:e}]}}var of=["chemical","opened"],sf=500,It=class extends Ge{constructor(){super(...arguments);this.busy=!1}async open(n,r){let o=r?.time.slice(0,16)??Ei(new Date,this.hass.config.time_zone);this.task={kind:n,old:r,shown:o},this.error=void 0,await this.updateComplete,this.dialog.showModal()}render(){let{task:n}=this;return _`<dialog aria-labelledby="title">
      ${n?wr(n,this.form(n)):b}
    </dialog>`}form({kind:n,old:r,shown:o}){let{locale:i}=this;return _`<form @submit=${this.submit}>
      <header>
        <h2 id="title">${i.text(r?"log.correct_title":`${n}.title`)}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${n==="cleaning"?this.methods(r):b}
      <label class="field">
        <span class="muted">${i.text(`${n}.time`)}</span>
        <input type="datetime-local" name="time" value=${o} required />
      </label>
      ${n==="cleaning"?_`<label class="field">
              <span class="muted">${i.text("cleaning.note")}</span>
              <input
                name="note"
                value=${r?.note??""}
                maxlength=${sf}
                autocomplete="off"
              />
            </label>`:b}
      <p class="muted">${i.text(`${n}.help`)}</p>
      ${tt(this.error)}
      <footer class="buttons">
        <button type="button" class="action plain" @click=${()=>this.dialog.close()}>
          ${i.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>
          ${i.text(r?"log.save":"log.confirm")}
        </button>
      </footer>
    </form>`}methods(n){let{locale:r}=this,o=n?n.method:"chemical";return _`<fieldset>
      <legend class="muted">${r.text("cleaning.method")}</legend>
      ${of.map(i=>_`<label class="option">
            <input type="radio" name="method" value=${i} ?checked=${i===o} />
            ${r.text(`cleaning.${i}`)}
          </label>`)}
      <label class="option gaskets">
        <input type="checkbox" name="new_gaskets" ?checked=${n?.new_gaskets} />
        ${r.text("cleaning.new_gaskets")}
      </label>
    </fieldset>`}async submit(n){n.preventDefault();let{hass:r,locale:o}=this,i=this.task,s=af(i,new FormData(n.target));this.busy=!0,this.error=void 0;try{let a=o.text(i.old?"log.corrected":`${i.kind}.done`);await new Vn(r,o,this.exchanger.device_id).amend(s,a),this.dialog.close()}catch(a){this.error=await ln(r,o,a)}finally{this.busy=!1}}};It.styles=[Dt,lo,J`
      :host {
        display: contents;
      }
      .gaskets {
        margin-inline-start: 28px;
      }
      fieldset:not(:has([value="opened"]:checked)) .gaskets {
        display: none;
      }
    `],D([re({attribute:!1})],It.prototype,"hass",2),D([re({attribute:!1})],It.prototype,"locale",2),D([re({attribute:!1})],It.prototype,"exchanger",2),D([te()],It.prototype,"task",2),D([te()],It.prototype,"busy",2),D([te()],It.prototype,"error",2),D([bn("dialog")],It.prototype,"dialog",2);function af({kind:t,old:e,shown:n},r){let o=r.get("time"),i=o===n?e?.time:o,s=r.get("method"),a=t==="cleaning"&&{method:s,new_gaskets:s==="opened"&&r.has("new_gaskets"),note:r.get("note")},{add:c=[],remove:u=[]}=e?Zi(e):{};return{remove:u,add:[...c,{kind:t,time:i,...a}]}}var lf={"heat-exchanger-season-chart":zo,"heat-exchanger-boundary-chart":no,"heat-exchanger-log-dialog":It,"heat-exchanger-actions":qt,"heat-exchanger-card":_r,"heat-exchanger-fleet-card":ao};function ya(t){for(let[e,n]of Object.entries(t))customElements.get(e)||customElements.define(e,n)}var cf=customElements.get("heat-exchanger-card");ya(lf);cf||(window.customCards??=[]).push(qc("heat-exchanger-card","exchanger",t=>({device_id:t})),qc("heat-exchanger-fleet-card","fleet",()=>({})));function qc(t,e,n){return{type:t,preview:!0,get name(){return Hn(`picker.${e}`)},get description(){return Hn(`picker.${e}_description`)},getEntitySuggestion(r,o){let{platform:i,device_id:s}=r.entities[o]??{};return i!==ye||!s?null:{config:{type:`custom:${t}`,...n(s)}}}}}var Yc=Ht(class extends Nt{constructor(t){if(super(t),t.type!==vt.PROPERTY&&t.type!==vt.ATTRIBUTE&&t.type!==vt.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Fc(t))throw Error("`live` bindings can only contain a single expression")}render(t){return t}update(t,[e]){if(e===Ye||e===b)return e;let n=t.element,r=t.name;if(t.type===vt.PROPERTY){if(e===n[r])return Ye}else if(t.type===vt.BOOLEAN_ATTRIBUTE){if(!!e===n.hasAttribute(r))return Ye}else if(t.type===vt.ATTRIBUTE&&n.getAttribute(r)===e+"")return Ye;return so(t),e}});var Gc=`/config/integrations/integration/${ye}`,Kc=`/config/integrations/dashboard/add?domain=${ye}`;function co(t,e="tabs"){return _`<nav class=${e}>
    ${t.map(({href:n,label:r,current:o})=>_`<a href=${n} aria-current=${o?"page":"false"}>${r}</a>`)}
  </nav>`}function rt(t,e){return _`<label class="field"><span class="muted">${t}</span>${e}</label>`}function dn(t,e=[]){return t.map(([n,r])=>_`<option value=${n} .selected=${e.includes(n)}>${r}</option>`)}var Wn=({target:t})=>t.value,ot=[Dt,lo,oo,J`
    :host {
      font-size: 14px;
      line-height: 20px;
    }
    h3 {
      font-size: 15px;
      font-weight: 500;
    }
    .stack,
    .card {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 12px;
    }
    .card {
      padding: 16px;
      border: 1px solid var(--ha-card-border-color, var(--divider-color));
      border-radius: var(--ha-card-border-radius, 12px);
      background: var(--card-background-color);
    }
    .narrow {
      max-width: 720px;
      margin-inline: auto;
      width: 100%;
    }
    .pair {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr));
      gap: 12px;
    }
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(max(136px, 34%), 1fr));
      align-items: end;
      gap: 12px;
    }
    .fields > .whole {
      grid-column: 1 / -1;
    }
    .tabs {
      display: flex;
      overflow-x: auto;
      scrollbar-width: none;
    }
    .tabs a {
      flex: auto;
      padding: 12px 8px 10px;
      border-bottom: 2px solid var(--divider-color);
      color: var(--secondary-text-color);
      font-weight: 500;
      text-align: center;
      text-decoration: none;
      white-space: nowrap;
      outline-offset: -2px;
    }
    .tabs [aria-current="page"] {
      border-color: var(--primary-color);
      color: var(--primary-text-color);
    }
    .icon {
      display: grid;
      flex: none;
      place-items: center;
      width: 44px;
      height: 44px;
      border-radius: 50%;
      color: inherit;
    }
    .icon:hover {
      background: var(--track);
    }
    summary {
      padding: 10px 0;
      font-weight: 500;
      cursor: pointer;
    }
    dl,
    dd {
      margin: 0;
    }
    .facts > div {
      display: flex;
      justify-content: space-between;
      gap: 16px;
      padding: 7px 0;
      border-top: 1px solid var(--divider-color);
    }
    .facts dd {
      flex: none;
      max-width: 60%;
      font-weight: 500;
      text-align: end;
    }
  `];function Ji(t){return _`<dl class="facts">
    ${t.map(([e,n])=>_`<div>
          <dt>${e}</dt>
          <dd>${n}</dd>
        </div>`)}
  </dl>`}var xt=class extends Ge{constructor(){super(...arguments);this.busy=!1}async attempt(n){this.busy=!0,this.error=void 0;try{await n()}catch(r){this.error=await ln(this.hass,this.locale,r)}finally{this.busy=!1}}};D([re({attribute:!1})],xt.prototype,"hass",2),D([re({attribute:!1})],xt.prototype,"locale",2),D([te()],xt.prototype,"busy",2),D([te()],xt.prototype,"error",2);var Yt=class extends xt{ask(e,n={}){let r=this.exchanger.device_id;return this.hass.callWS({type:`${ye}/${e}`,device_id:r,...n})}};D([re({attribute:!1})],Yt.prototype,"exchanger",2);var Xi=["hot_inlet","hot_outlet"],_a=["cold_inlet","cold_outlet"],ba=["hot_inlet","hot_outlet","cold_outlet","cold_inlet"];function z(t,e,n={}){return{key:t,label:`field.${t}`,quantity:e,...n}}var pn=(t,e,n={})=>z(t,e,{from:({now:r})=>r[t],...n}),es=(t,e="money")=>z(t,e,{from:({costs:n})=>n[t]}),Gt=!0,wa={title:"calculator.datasheet",inputs:[...ba.map(t=>z(t,"temperature",{key:`design_${t}`})),z("heat_power","power",{key:"design_power"}),z("area","area")]},Kt={analyze:{inputs:[...ba.map(t=>pn(t,"temperature",{required:Gt})),pn("heat_power","power"),z("hot_flow","flow",{at:Xi})],more:wa,results:[z("cleanliness","percent"),z("fouling_resistance","resistance"),z("heat_power","power",{key:"power"}),z("k","k"),z("clean_k","k"),z("lmtd","difference"),z("phi","plain"),z("phi_ratio","plain"),z("boundary_outdoor_temperature","temperature")]},rate:{inputs:[pn("hot_inlet","temperature",{required:Gt}),pn("cold_inlet","temperature",{required:Gt}),pn("cold_flow","flow",{at:_a}),pn("hot_flow","flow",{at:Xi}),pn("fouling_resistance","resistance",{required:Gt}),z("wanted_outlet","temperature",{key:"cold_outlet"})],more:wa,results:[z("heat_power","power",{key:"power"}),z("cold_outlet","temperature"),z("hot_outlet","temperature"),z("hot_flow","flow",{at:Xi}),z("hot_pressure_drop","pressure"),z("cold_pressure_drop","pressure"),z("boundary_outdoor_temperature","temperature")]},size:{inputs:[...ba.map(t=>z(t,"temperature",{required:Gt,from:({design:e})=>e[t]})),z("heat_power","power",{from:({design:t})=>t.heat_power}),z("allowance","resistance",{key:"fouling_resistance",required:Gt,initial:.1}),z("clean_k","k",{key:"design_k",from:({design:t})=>t.clean_k})],results:[z("order_area","area",{key:"area"}),z("order_hot_outlet","temperature"),z("order_cold_outlet","temperature"),z("order_power","power"),z("fouled_k","k"),z("hot_flow","flow",{at:Xi}),z("cold_flow","flow",{at:_a}),z("area_margin","percent",{key:"check.area_margin"})]},two_stage:{inputs:[z("second_stage_entry_id","exchanger"),z("scheme","scheme"),pn("hot_inlet","temperature",{required:Gt,initial:70}),z("draw","flow",{key:"cold_flow",required:Gt,at:_a,from:({now:t})=>t.cold_flow}),z("cold_water","temperature",{key:"cold_inlet",required:Gt,initial:5}),z("hot_water","temperature",{key:"cold_outlet",required:Gt,initial:60}),z("heating_return","temperature"),z("heating_flow","flow",{at:["heating_return"]}),pn("fouling_resistance","resistance",{required:Gt})],more:wa,results:[z("network_flow","flow",{at:["network_return"]}),z("network_return","temperature"),z("heat_power","power",{key:"power"}),z("between_stages","temperature"),z("first_stage_share","percent"),z("heating_supply","temperature")]},compare:{inputs:[z("control_entry_id","exchanger"),z("start","date"),z("end","date")],more:{title:"calculator.money",inputs:[z("treatment_yearly_cost","money"),z("treatment_investment","money"),es("cleaning_cost")]},results:[z("slowing","percent"),z("yearly_saving","money",{key:"economics.yearly_saving"}),z("payback_years","plain",{key:"economics.payback_years"})]},economics:{inputs:[es("cleaning_cost"),es("electricity_price"),es("return_temperature_penalty","heat_price"),pn("fouling_rate","rate")],more:{title:"calculator.losses",inputs:[z("fouling_resistance","resistance"),z("heat_power","power"),z("excess_return_temperature","difference"),z("extra_pressure_drop","pressure"),z("pumped_flow","flow")]},results:[z("daily_cost","money"),z("pumping_cost","money"),z("return_penalty_cost","money"),z("cleaning_interval","days"),z("cleanings_a_year","plain"),z("yearly_cost","money")]}},br=({inputs:t,more:e})=>[...t,...e?.inputs??[]];var uf={temperature:1,difference:1,resistance:3,rate:3,k:0,percent:0,days:0,plain:2};function Qc(t,e){let n=t.replace(/\s/g,"").replace("−","-"),r=/^[1-9]\d{0,2}[.,]\d{3}$/.test(n)&&n.includes(e.number(1e4).charAt(2));return/^-?(\d+[.,]?\d*|[.,]\d+)$/.test(n)&&!r?Number(n.replace(",",".")):NaN}function Zc(t,e){return Number(t.toPrecision(5)).toLocaleString("en",{useGrouping:!1,maximumFractionDigits:9}).replace(".",e.number(.5,1).charAt(1))}function df(t){return 1-(t+288.9414)*(t-3.9863)**2/(508929.2*(t+68.12963))}var ts=class{constructor(e,n,r,o){this.locale=e;this.currency=n;this.gcal=r;this.tonnes=o}name(e){let{locale:n}=this;switch(e){case"power":return n.text(this.gcal?"unit.gcal":"unit.power");case"flow":return n.text(this.tonnes?"unit.mass_flow":"unit.flow");case"temperature":case"difference":return"°C";case"money":return this.currency;case"heat_price":return`${this.currency}/${n.say(this.gcal?"unit.gcal":"unit.mwh")}`;case"percent":return"%";case"plain":return"";default:return n.say(`unit.${e}`)}}factor(e,n=[]){if(e==="power"&&this.gcal)return 1/eo;if(e==="heat_price"&&this.gcal)return eo/1e3;let r=n.filter(o=>Number.isFinite(o));return e!=="flow"||!this.tonnes||!r.length?1:df(r.reduce((o,i)=>o+i)/r.length)}write(e,n,r){let{locale:o}=this;if(n==="power")return o.duty(e,this.gcal);let[i,s,a]=[e*this.factor(n,r),this.name(n),uf[n]];return(a===void 0?o.amount(i,s):o.quantity(i,a,s)).trim()}};var ns=t=>!["date","exchanger","scheme"].includes(t.quantity);function va(t,e,n,r,o={}){let i={};for(let s of br(Kt[t])){let a=e[s.key];if(typeof a=="string")i[s.key]=a;else if(ns(s)&&Number.isFinite(a)){let c=s.at?.map(u=>e[u]??o[u]);i[s.key]=Zc(a*n.factor(s.quantity,c),r)}}return i}function Jc(t,e){let n=br(Kt[t]);return Object.fromEntries(n.map(({key:r,from:o,initial:i})=>[r,(e&&o?.(e))??i]))}function xa(t,e,n,r,o={}){let i=br(Kt[t]).filter(({key:a})=>e[a]?.trim()),s=a=>e[a]?.trim()?Qc(e[a],r):o[a];return Object.fromEntries(i.map(a=>[a.key,ns(a)?s(a.key)/n.factor(a.quantity,a.at?.map(s)):e[a.key]]))}function Xc(t,e,n){let{...r}=e,o=(i,s)=>s in r&&n(i)&&delete r[i];return t==="analyze"&&o("heat_power","hot_flow"),t==="rate"&&o("hot_flow","cold_outlet"),t==="size"&&"design_k"in r&&delete r[n("design_k")?"design_k":"config_entry_id"],r}function $a(t,e){let n=e.split(".").reduce((r,o)=>r?.[o],t);return typeof n=="number"?n:void 0}function eu(t,e,n,r){let o=Kt[t].results.flatMap(({key:a,label:c,quantity:u,at:m})=>{let h=$a(e,a);return h===void 0?[]:[[r.say(c),n.write(h,u,m?.map(y=>e[y]))]]}),[i,...s]=o;return _`${i?_`<p class="headline"><span class="muted">${i[0]}</span> <b>${i[1]}</b></p>`:b}
    <p>${e.summary}</p>
    ${pf(t,e,n,r)} ${Ji(s)}
    ${e.warnings.map(({message:a})=>_`<div class="notice warning">
          <ha-icon icon="mdi:alert-outline"></ha-icon>
          <p>${a}</p>
        </div>`)}`}function pf(t,e,n,r){let o=s=>$a(e,s),i=(s,a,c)=>({label:s,value:o(a),text:n.write(o(a)??0,c)});switch(t){case"analyze":return hf(e,n,r);case"rate":return rs(r.say("picture.remedies"),e.remedies.map(({name:s},a)=>i(s,`remedies.${a}.power`,"power")));case"size":return rs(r.say("field.area"),[i(r.say("picture.clean_area"),"clean_area","area"),i(r.say("picture.fouled_area"),"area","area"),i(r.say("picture.installed_area"),"check.area","area")]);case"two_stage":return rs(r.say("field.heat_power"),["first_stage","second_stage"].map(s=>i(r.say(`picture.${s}`),`${s}.power`,"power")));case"compare":return rs(r.say("picture.rates"),["control","trial"].map(s=>({...i(r.say(`picture.${s}`),`${s}.fouling_rate`,"rate"),interval:[o(`${s}.fouling_rate_low`)??0,o(`${s}.fouling_rate_high`)??0]})));case"economics":return b}}function rs(t,e){let n=e.filter(({value:s})=>s!==void 0);if(n.length<2)return b;let r=Math.max(...n.map(({value:s,interval:a})=>a?.[1]??s)),o=vn([0,Math.max(r,Number.MIN_VALUE)],[0,100]),i=(s,a,c)=>_`<span
      class=${s}
      style=${jt({left:`${o(a)}%`,right:`${100-o(c)}%`})}
    ></span>`;return _`<figure class="bars">
    <figcaption class="muted">${t}</figcaption>
    ${n.map(({label:s,value:a,text:c,interval:u})=>_`<p><span>${s}</span> <b>${c}</b></p>
          <div class="bar">
            ${i("value",0,a)}${u?i("interval",...u):b}
          </div>`)}
  </figure>`}function hf(t,e,n){let r=s=>$a(t,s)??0,o=vn([r("cold_inlet"),r("hot_inlet")],[112,24]),i=(s,a,c,u)=>xe`
    <path class=${s} d="M4 ${o(a)}L296 ${o(c)}" />
    <text x="4" y=${o(a)+u}>${e.write(a,"temperature")}</text>
    <text x="296" y=${o(c)+u} text-anchor="end">${e.write(c,"temperature")}</text>`;return _`<figure>
    <figcaption class="muted">${n.say("picture.profile")}</figcaption>
    <svg class="profile" viewBox="0 0 300 136" aria-hidden="true">
      ${i("hot",r("hot_inlet"),r("hot_outlet"),-14)}
      ${i("cold",r("cold_outlet"),r("cold_inlet"),20)}
    </svg>
  </figure>`}var tu=J`
  .headline > * {
    display: block;
  }
  .headline b {
    font-size: 30px;
    font-weight: 500;
    line-height: 38px;
  }
  .notice {
    padding: 0;
  }
  figure {
    margin: 0;
  }
  .bars p {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    margin-top: 6px;
  }
  .bars b {
    flex: none;
    font-weight: 500;
  }
  .bar {
    position: relative;
    height: 10px;
  }
  .bar span {
    position: absolute;
    top: 0;
    bottom: 0;
    border-radius: 3px;
    background: var(--primary-color);
  }
  .bar .interval {
    top: 4px;
    bottom: 4px;
    background: var(--primary-text-color);
  }
  .profile {
    display: block;
    max-width: 380px;
    fill: currentColor;
    font-size: 12px;
    stroke-width: 3;
    stroke-linecap: round;
  }
  .profile .hot {
    stroke: var(--hot);
  }
  .profile .cold {
    stroke: var(--cold);
  }
`;var nu=Object.keys(Kt),ru=["mixed","parallel","series"],ou=!1,mt=class extends xt{constructor(){super(...arguments);this.fleet=[];this.entries={};this.gcal=ou;this.touched=new Set}get calculator(){return nu.find(n=>n===this.name)??"analyze"}get units(){let n=this.gcal&&(this.prefill?.water??!0);return new ts(this.locale,this.hass.config.currency,this.gcal,n)}get running(){return this.fleet.filter(({status:n})=>n).sort((n,r)=>n.name.localeCompare(r.name))}connectedCallback(){super.connectedCallback();let[n,r]=this.running;this.hasUpdated||this.choose(this.entryId??(r?"":n?.config_entry_id??""))}render(){let{locale:n,calculator:r,answer:o}=this,{inputs:i,more:s}=Kt[r],a=s?.title==="calculator.datasheet"&&!this.prefill?.design.heat_power,c=nu.map(u=>({href:[Ke,"calculators",u,this.entryId].filter(Boolean).join("/"),label:n.say(`calculator.${u}`),current:u===r}));return _`<div class="stack">
      ${co(c,"chips")}
      <div class="pair">
        <form class="card" novalidate @submit=${this.calculate}>
          <p>${n.say(`calculator.${r}_about`)}</p>
          ${rt(n.say("calculator.exchanger"),_`<select @change=${u=>this.choose(Wn(u))}>
              ${this.exchangerOptions(n.say("calculator.no_exchanger"),this.entryId)}
            </select>`)}
          ${r==="compare"?b:this.unitChoice()}
          <div class="fields">${i.map(u=>this.input(u))}</div>
          ${s?_`<details ?open=${a&&!this.entryId}>
                  <summary>${n.say(s.title)}</summary>
                  <div class="fields">${s.inputs.map(u=>this.input(u))}</div>
                </details>`:b}
          ${tt(this.error)}
          <button class="action filled" ?disabled=${this.busy}>
            ${n.say("calculator.calculate")}
          </button>
        </form>
        <section class="results ${o?"card":""}" aria-live="polite">
          ${o?eu(r,o,this.units,n):b}
        </section>
      </div>
    </div>`}exchangerOptions(n,r=""){let o=this.running.map(({config_entry_id:i,name:s})=>[i,s]);return dn([["",n],...o],[r])}unitChoice(){let{locale:n,calculator:r}=this,o=i=>n.text(`unit.${i}`);return In(["power","gcal"],this.gcal?"gcal":"power",o,i=>{let s=this.prefill?.now,a=xa(r,this.entries,this.units,n,s);this.gcal=ou=i==="gcal",this.entries={...this.entries,...va(r,a,this.units,n,s)}})}input(n){let{locale:r}=this,{key:o,quantity:i}=n,s=this.entries[o]??"",a=c=>{this.entries={...this.entries,[o]:Wn(c)},this.touched.add(o),this.answer=this.invalid=void 0};if(i==="exchanger"||i==="scheme"){let c=i==="scheme"?dn(ru.map(u=>[u,r.say(`stages.${u}`)]),[s||ru[0]]):this.exchangerOptions(r.say("calculator.same_exchanger"),s);return _`<div class="whole">
        ${rt(this.label(n),_`<select name=${o} @change=${a}>
            ${c}
          </select>`)}
      </div>`}return rt(this.label(n),_`<input
        name=${o}
        type=${i==="date"?"date":"text"}
        inputmode=${i==="date"?b:"decimal"}
        autocomplete="off"
        placeholder=${n.required?b:r.say("calculator.optional")}
        aria-invalid=${o===this.invalid}
        ?required=${n.required}
        .value=${Yc(s)}
        @input=${a}
      />`)}label(n){let r=ns(n)&&this.units.name(n.quantity);return _`${this.locale.say(n.label)}${r?_`, <span class="unit">${r}</span>`:b}`}choose(n){let r=this.running.find(({config_entry_id:i})=>i===n)?.device_id,o=r?n:"";return this.entryId=o,this.answer=this.invalid=void 0,this.attempt(async()=>{let i=r?await this.hass.callWS({type:`${ye}/prefill`,device_id:r}):void 0;if(this.entryId!==o)return;this.prefill=i,this.gcal=i?.gcal??this.gcal;let s=Jc(this.calculator,i);this.entries=va(this.calculator,s,this.units,this.locale,i?.now),this.touched.clear()})}request(n){let{calculator:r,locale:o}=this,i=xa(r,this.entries,this.units,o,n);return this.entryId&&(i.config_entry_id=this.entryId),{...Xc(r,i,s=>!this.touched.has(s)),language:o.language}}async calculate(n){n.preventDefault();let{calculator:r,hass:o,locale:i}=this,s=this.request(this.prefill?.now),c=br(Kt[r]).find(({key:u,required:m})=>Number.isNaN(s[u])||m&&!(u in s));if(this.answer=void 0,c){let u=c.key in s?"calculator.not_a_number":"calculator.missing";this.error=i.say(u,{field:i.say(c.label)}),this.blame(c.key);return}await this.attempt(async()=>{let u=y=>to(o,r,y).catch(v=>this.relabel(v)),m=await u(s),h=this.request({...this.prefill?.now,...m});JSON.stringify(h)!==JSON.stringify(s)&&(m=await u(h)),this.answer={...s,...m}}),await this.updateComplete,this.answer&&this.output?.scrollIntoView({behavior:"smooth",block:"nearest"})}relabel(n){let r=n.translation_placeholders,o=r?.field?.match(/(\w+)\]?$/)?.[1],i=br(Kt[this.calculator]).find(s=>s.key===o);throw r&&i&&(r.field=this.locale.say(i.label),this.blame(i.key)),n}blame(n){this.invalid=n,this.renderRoot.querySelector(`details:has([name="${n}"])`)?.setAttribute("open","")}};mt.styles=[ot,tu,J`
      .pair {
        align-items: start;
      }
      .unit {
        white-space: nowrap;
      }
      .chips {
        display: flex;
        flex-wrap: wrap;
        gap: 6px;
      }
      .chips a {
        flex: auto;
        padding: 9px 12px;
        border: 1px solid var(--divider-color);
        border-radius: 20px;
        background: var(--card-background-color);
        color: inherit;
        text-align: center;
        text-decoration: none;
      }
      .chips [aria-current="page"] {
        border-color: var(--primary-color);
        background: color-mix(in srgb, var(--primary-color) 16%, var(--card-background-color));
        font-weight: 500;
      }
    `],D([re({attribute:!1})],mt.prototype,"fleet",2),D([re({attribute:!1})],mt.prototype,"name",2),D([re({attribute:!1})],mt.prototype,"entryId",2),D([te()],mt.prototype,"entries",2),D([te()],mt.prototype,"prefill",2),D([te()],mt.prototype,"gcal",2),D([te()],mt.prototype,"invalid",2),D([te()],mt.prototype,"answer",2),D([bn(".results")],mt.prototype,"output",2);function ff(t,e){let{estimate:n,reference:r,learned:o,at_least:i,today:s}=t,a=n?[e.say("trust.interval",{range:e.percentRange(n.low,n.high)}),e.text("measured",{when:e.age(n.measured_at,s)})]:[i===null?e.say("trust.no_estimate"):e.say("trust.bypass",{value:e.percent(Math.floor(i))})],c=r&&[e.text(`basis.${r.basis}`),r.start&&r.end&&e.say("trust.period",{start:e.stamp(r.start),end:e.stamp(r.end)}),r.start_unknown&&e.say("trust.start_unknown"),r.clean_k_assumed&&e.say("trust.k_assumed",{k:e.number(r.clean_k)})],u=n&&[e.say(`trust.flow_${t.flow_source}`)],m=o<100&&[e.say("trust.learned",{done:e.percent(o)})];return[["trust.estimate",a],["trust.baseline",c],["trust.flows",u],["trust.learning",m]].flatMap(([y,v])=>v?[[y,v.filter(Boolean).join(" ")]]:[])}function iu(t,e){return _`<section class="card trust">
    <h2>${e.say("trust.title")}</h2>
    <dl class="stack">
      ${ff(t,e).map(([n,r])=>_`<div>
            <dt class="muted">${e.say(n)}</dt>
            <dd>${r}</dd>
          </div>`)}
    </dl>
    ${t.additions.length?_`<h3>${e.say("trust.additions")}</h3>
            <ol>
              ${t.additions.map(n=>_`<li>${e.say(`addition.${n}`)}</li>`)}
            </ol>`:b}
    <a class="link" href="${Ke}/help">${e.say("help.schemes")}</a>
  </section>`}var su=J`
  .trust ol {
    display: grid;
    gap: 6px;
    margin: -6px 0 0;
    padding-inline-start: 20px;
  }
`;var au={log:gr`heat-exchanger-log`,import:gr`heat-exchanger-import`,report:gr`heat-exchanger-report`},mf=["","log","import","report"],jn=class extends xt{constructor(){super(...arguments);this.tab="";this.subscription=new un(this,()=>({device_ids:[this.deviceId],detail:!0}))}get exchanger(){return this.subscription.exchangers?.get(this.deviceId)}willUpdate(){let n=this.exchanger?.status?.revision;n&&n!==this.requested&&this.load(n)}async load(n){this.requested=n;let r={type:`${ye}/history`,device_id:this.deviceId};try{let o=await this.hass.callWS(r);n===this.requested&&([this.past,this.error]=[o,void 0])}catch(o){n===this.requested&&(this.error=await ln(this.hass,this.locale,o))}}render(){let{exchanger:n,hass:r,locale:o}=this;if(!n)return cn(this.subscription.failed?"unreachable":"loading",o);let{status:i,may_control:s}=n,a=mf.filter(h=>s||h!=="import"),c=a.find(h=>h===this.tab)??"",u=co(a.map(h=>({href:[Ke,n.config_entry_id,h].filter(Boolean).join("/"),label:o.say(`tab.${h||"state"}`),current:h===c}))),m;return i?c?m=Di`<${au[c]} class="narrow"
        .hass=${r} .locale=${o} .exchanger=${n} .past=${this.past}
      ></${au[c]}>`:m=this.overview(n,i):m=Bo(n,r,o),_`<div class="stack">${u} ${this.failure()} ${m}</div>`}failure(){return this.error?_`${tt(this.error)}
      <button class="action" @click=${()=>this.load(this.requested)}>
        ${this.locale.say("retry")}
      </button>`:b}overview(n,r){let{hass:o,locale:i}=this,s=r.application==="heating"&&r.estimate&&!r.boundary_lacks;return _`<div class="pair">
        <section class="card">
          ${Bo(n,o,i)} ${Oi(r,i)}
          <heat-exchanger-actions
            .hass=${o}
            .locale=${i}
            .exchanger=${n}
          ></heat-exchanger-actions>
        </section>
        <section class="card now">${Vi(r,i)} ${zi(r,i)}</section>
      </div>
      <heat-exchanger-history
        .hass=${o}
        .locale=${i}
        .exchanger=${n}
        .past=${this.past}
      ></heat-exchanger-history>
      <div class="pair">
        ${iu(r,i)}
        ${s?_`<section class="card">
                <h2>${i.text("view.boundary")}</h2>
                <heat-exchanger-boundary-chart
                  .hass=${o}
                  .locale=${i}
                  .deviceId=${this.deviceId}
                  .status=${r}
                ></heat-exchanger-boundary-chart>
              </section>`:b}
      </div>`}};jn.styles=[ot,Fn,Fi,Bi,su,J`
      .now {
        align-content: space-evenly;
      }
    `],D([re({attribute:!1})],jn.prototype,"deviceId",2),D([re({attribute:!1})],jn.prototype,"tab",2),D([te()],jn.prototype,"past",2);var vr=class extends Nt{constructor(e){if(super(e),this.it=b,e.type!==vt.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(e){if(e===b||e==null)return this._t=void 0,this.it=e;if(e===Ye)return e;if(typeof e!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(e===this.it)return this._t;this.it=e;let n=[e];return n.raw=n,this._t={_$litType$:this.constructor.resultType,strings:n,values:[]}}};vr.directiveName="unsafeHTML",vr.resultType=1;var uv=Ht(vr);var Wo=class extends vr{};Wo.directiveName="unsafeSVG",Wo.resultType=2;var lu=Ht(Wo);function gf({ink:t,paper:e,hot:n,cold:r,warning:o}){let i=`fill="${e}" stroke="${t}" stroke-width="1.5"`,s=(R,L,W="")=>`<path d="${L}" fill="none" stroke="${R}" stroke-width="3" stroke-linejoin="round"${W}/>`,a=(R,L,W,M=0)=>`<path d="M-5-6 6 0-5 6z" fill="${R}" transform="translate(${L} ${W}) rotate(${M})"/>`,c=(R,L,W,M=t,ee=14)=>`<text x="${R}" y="${L}" fill="${M}" font-size="${ee}">${W}</text>`,u=(R,L,W,M=t)=>`<path d="M${R} ${L}v-13" stroke="${M}" stroke-width="2"/><circle cx="${R}" cy="${L}" r="5" fill="${M}" stroke="${e}" stroke-width="1.5"/>`+c(R,L-17,W,M),m=(R,L)=>`<rect x="155" y="${R}" width="50" height="${L}" rx="6" ${i}/>`+[166,173,180,187,194].map((W,M)=>s(M%2?r:n,`M${W} ${R+10}v${L-20}`)).join(""),h=(R,L)=>`<rect x="${R-12}" y="${L-11}" width="24" height="22" rx="4" ${i}/>`+c(R,L+5,"Q"),y=(R,L)=>`<circle cx="${R}" cy="${L}" r="10" ${i}/><path d="M${R-9} ${L}l13-8v16z" fill="${t}"/>`,v=(R,L,W="")=>`<path d="M${R-9} ${L-6}v12l18-12v12z${W}" ${i} stroke-linejoin="round"/>`,$=R=>[321,329,337,345].map(L=>`<rect x="${L-4}" y="${R-17}" width="8" height="34" rx="4" ${i}/>`).join(""),C=(R,L)=>`<path d="M${R} ${L}h12q8 0 8 8v4M${R+8} ${L}v-8m-6 0h12" fill="none" stroke="${t}" stroke-width="3"/><path d="M${R+20} ${L+16}q-7 11 0 11t0-11" fill="${r}"/>`,I=s(n,"M8 50H155M155 120H8")+a(n,20,50)+a(n,20,120,180),U=m(30,110),T=I+U+u(125,50,"T1")+u(125,120,"T2"),E=s(r,"M205 50H333V120H205")+a(r,290,50)+y(290,120)+$(85)+u(235,50,"T11"),K=s(r,"M205 50H328")+a(r,290,50)+C(328,50)+u(235,50,"T3"),k=s(r,"M352 120H205")+a(r,340,120,180),Q=R=>s(r,`M318 50V120H205M352 165H${R}V120`)+a(r,340,165,180)+y(298,120);return{four_probes:E+T+u(235,120,"T21"),three_probes:E+T+h(70,50),hot_water:K+k+T+u(235,120,"B1"),hot_water_mixed_loop:Q(272)+K+T+u(238,120,"B1+T4")+c(298,103,"T4",r)+c(310,158,"B1",r),hot_water_loop_apart:Q(228)+K+T+u(265,120,"T4")+u(265,165,"B1"),cooling:s(r,"M205 50H352")+a(r,340,50)+k+T+u(235,50,"T11")+u(235,120,"T21"),shared_meter:E+s(n,"M88 50V113m0 14V158H155M155 174H66V120")+T+h(50,50)+u(235,120,"T21")+s(r,"M205 158H240")+m(148,36)+C(240,158),parallel:s(n,"M8 40H155M108 40V66m0 12V118H155M155 72H88V150M155 150H8")+s(r,"M205 40H333V150H205M252 40V66m0 12V118H205M205 72H272V150")+a(n,20,40)+a(n,20,150,180)+m(26,60)+m(104,60)+v(133,40)+v(133,118)+$(90)+u(58,40,"T1")+u(58,150,"T2")+u(300,40,"T11")+u(300,150,"T21"),bypass:E+s(n,"M88 50V120",' stroke-dasharray="6 4"')+T+v(88,120,"M88 120l-6-10h12z")+u(235,120,"T21")+u(50,120,"T2",o)+`<path d="M43 136l14 14m0-14-14 14" stroke="${o}" stroke-width="3"/><path d="M117 143l6 6 11-13" fill="none" stroke="${t}" stroke-width="3"/>`}}function cu(t){let e=gf(t);for(let n of Object.keys(e))e[n]=`<g font-family="sans-serif" font-weight="600" text-anchor="middle">${e[n]}</g>`;return e}var wf=["cleanliness","verdict","cold","cleaning","baseline","import","access"],uu=cu({ink:"currentColor",paper:"var(--card-background-color)",hot:"var(--hot)",cold:"var(--cold)",warning:"var(--error-color, #db4437)"}),jo=class extends xt{render(){let{locale:e}=this,n=r=>r.split(`
`).map(o=>_`<p>${o}</p>`);return _`<div class="stack">
      <section class="card">
        <h2>${e.say("help.schemes")}</h2>
        ${n(e.say("help.schemes_text"))}
        <div class="schemes">
          ${Object.keys(uu).map(r=>_`<figure>
                <h3>${e.say(`scheme.${r}`)}</h3>
                <svg viewBox="0 0 ${360} ${190}" aria-hidden="true">
                  ${lu(uu[r])}
                </svg>
                <figcaption>${e.say(`scheme.${r}_text`)}</figcaption>
              </figure>`)}
        </div>
      </section>
      <div class="pair">
        ${wf.map(r=>_`<section class="card">
              <h2>${e.say(`help.${r}`)}</h2>
              ${n(e.say(`help.${r}_text`))}
              ${r==="access"&&this.hass.user?.is_admin?this.sidebarSwitch():b}
            </section>`)}
      </div>
    </div>`}sidebarSwitch(){let e=Ke.slice(1),n=this.hass.panels[e]?.show_in_sidebar??!0,r={type:"frontend/update_panel",url_path:e,show_in_sidebar:!n};return _`<button
        class="action"
        ?disabled=${this.busy}
        @click=${()=>this.attempt(()=>this.hass.callWS(r))}
      >
        ${this.locale.say(n?"help.hide":"help.show")}
      </button>
      ${tt(this.error)}`}};jo.styles=[ot,J`
      .schemes {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
        gap: 20px 32px;
      }
      figure {
        margin: 0;
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      svg {
        display: block;
        max-width: 400px;
      }
    `];var bf="uplot",vf="u-hz",xf="u-vt",$f="u-title",kf="u-wrap",Tf="u-under",Sf="u-over",Ef="u-axis",kr="u-off",Af="u-select",Mf="u-cursor-x",Pf="u-cursor-y",Cf="u-cursor-pt",Rf="u-legend",Df="u-live",Lf="u-inline",Nf="u-series",Hf="u-marker",du="u-label",If="u-value",Yo="width",Go="height";var pu="bottom",uo="left",ka="right",Fa="#000",hu=Fa+"0",Ta="mousemove",fu="mousedown",Sa="mouseup",mu="mouseenter",gu="mouseleave",yu="dblclick",Uf="resize",Of="scroll",_u="change",ls="dppxchange",Va="--",_o=typeof window<"u",Ca=_o?document:null,ho=_o?window:null,zf=_o?navigator:null,pe,os;function Ra(){let t=devicePixelRatio;pe!=t&&(pe=t,os&&La(_u,os,Ra),os=matchMedia(`(min-resolution: ${pe-.001}dppx) and (max-resolution: ${pe+.001}dppx)`),Tr(_u,os,Ra),ho.dispatchEvent(new CustomEvent(ls)))}function $t(t,e){if(e!=null){let n=t.classList;!n.contains(e)&&n.add(e)}}function Da(t,e){let n=t.classList;n.contains(e)&&n.remove(e)}function Se(t,e,n){t.style[e]=n+"px"}function Qt(t,e,n,r){let o=Ca.createElement(t);return e!=null&&$t(o,e),n?.insertBefore(o,r),o}function Ut(t,e){return Qt("div",t,e)}var wu=new WeakMap;function hn(t,e,n,r,o){let i="translate("+e+"px,"+n+"px)",s=wu.get(t);i!=s&&(t.style.transform=i,wu.set(t,i),e<0||n<0||e>r||n>o?$t(t,kr):Da(t,kr))}var bu=new WeakMap;function vu(t,e,n){let r=e+n,o=bu.get(t);r!=o&&(bu.set(t,r),t.style.background=e,t.style.borderColor=n)}var xu=new WeakMap;function $u(t,e,n,r){let o=e+""+n,i=xu.get(t);o!=i&&(xu.set(t,o),t.style.height=n+"px",t.style.width=e+"px",t.style.marginLeft=r?-e/2+"px":0,t.style.marginTop=r?-n/2+"px":0)}var Ba={passive:!0},Ff={...Ba,capture:!0};function Tr(t,e,n,r){e.addEventListener(t,n,r?Ff:Ba)}function La(t,e,n,r){e.removeEventListener(t,n,Ba)}_o&&Ra();function Zt(t,e,n,r){let o;n=n||0,r=r||e.length-1;let i=r<=2147483647;for(;r-n>1;)o=i?n+r>>1:kt((n+r)/2),e[o]<t?n=o:r=o;return t-e[n]<=e[r]-t?n:r}function Zu(t){return(n,r,o)=>{let i=-1,s=-1;for(let a=r;a<=o;a++)if(t(n[a])){i=a;break}for(let a=o;a>=r;a--)if(t(n[a])){s=a;break}return[i,s]}}var Ju=t=>t!=null,Xu=t=>t!=null&&t>0,ds=Zu(Ju),Vf=Zu(Xu);function Bf(t,e,n,r=0,o=!1){let i=o?Vf:ds,s=o?Xu:Ju;[e,n]=i(t,e,n);let a=t[e],c=t[e];if(e>-1)if(r==1)a=t[e],c=t[n];else if(r==-1)a=t[n],c=t[e];else for(let u=e;u<=n;u++){let m=t[u];s(m)&&(m<a?a=m:m>c&&(c=m))}return[a??_e,c??-_e]}function ps(t,e,n,r){let o=Su(t),i=Su(e);t==e&&(o==-1?(t*=n,e/=n):(t/=n,e*=n));let s=n==10?Tn:ed,a=o==1?kt:Ot,c=i==1?Ot:kt,u=a(s(ze(t))),m=c(s(ze(e))),h=fo(n,u),y=fo(n,m);return n==10&&(u<0&&(h=we(h,-u)),m<0&&(y=we(y,-m))),r||n==2?(t=h*o,e=y*i):(t=od(t,h),e=hs(e,y)),[t,e]}function Wa(t,e,n,r){let o=ps(t,e,n,r);return t==0&&(o[0]=0),e==0&&(o[1]=0),o}var ja=.1,ku={mode:3,pad:ja},Qo={pad:0,soft:null,mode:0},Wf={min:Qo,max:Qo};function cs(t,e,n,r){return fs(n)?Tu(t,e,n):(Qo.pad=n,Qo.soft=r?0:null,Qo.mode=r?3:0,Tu(t,e,Wf))}function ue(t,e){return t??e}function jf(t,e,n){for(e=ue(e,0),n=ue(n,t.length-1);e<=n;){if(t[e]!=null)return!0;e++}return!1}function Tu(t,e,n){let r=n.min,o=n.max,i=ue(r.pad,0),s=ue(o.pad,0),a=ue(r.hard,-_e),c=ue(o.hard,_e),u=ue(r.soft,_e),m=ue(o.soft,-_e),h=ue(r.mode,0),y=ue(o.mode,0),v=e-t,$=Tn(v),C=ut(ze(t),ze(e)),I=Tn(C),U=ze(I-$);(v<1e-24||U>10)&&(v=0,(t==0||e==0)&&(v=1e-24,h==2&&u!=_e&&(i=0),y==2&&m!=-_e&&(s=0)));let T=v||C||1e3,V=Tn(T),E=fo(10,kt(V)),K=T*(v==0?t==0?.1:1:i),k=we(od(t-K,E/10),24),Q=t>=u&&(h==1||h==3&&k<=u||h==2&&k>=u)?u:_e,R=ut(a,k<Q&&t>=Q?Q:Jt(Q,k)),L=T*(v==0?e==0?.1:1:s),W=we(hs(e+L,E/10),24),M=e<=m&&(y==1||y==3&&W>=m||y==2&&W<=m)?m:-_e,ee=Jt(c,W>M&&e<=M?M:ut(M,W));return R==ee&&R==0&&(ee=100),[R,ee]}var qf=new Intl.NumberFormat(_o?zf.language:"en-US"),qa=t=>qf.format(t),Tt=Math,as=Tt.PI,ze=Tt.abs,kt=Tt.floor,Oe=Tt.round,Ot=Tt.ceil,Jt=Tt.min,ut=Tt.max,fo=Tt.pow,Su=Tt.sign,Tn=Tt.log10,ed=Tt.log2,Yf=(t,e=1)=>Tt.sinh(t)*e,Ea=(t,e=1)=>Tt.asinh(t/e),_e=1/0;function Eu(t){return(Tn((t^t>>31)-(t>>31))|0)+1}function Na(t,e,n){return Jt(ut(t,e),n)}function td(t){return typeof t=="function"}function se(t){return td(t)?t:()=>t}var Gf=()=>{},nd=t=>t,rd=(t,e)=>e,Kf=t=>null,Au=t=>!0,Mu=(t,e)=>t==e,Qf=/\.\d*?(?=9{6,}|0{6,})/gm,Sr=t=>{if(sd(t)||Yn.has(t))return t;let e=`${t}`,n=e.match(Qf);if(n==null)return t;let r=n[0].length-1;if(e.indexOf("e-")!=-1){let[o,i]=e.split("e");return+`${Sr(o)}e${i}`}return we(t,r)};function xr(t,e){return Sr(we(Sr(t/e))*e)}function hs(t,e){return Sr(Ot(Sr(t/e))*e)}function od(t,e){return Sr(kt(Sr(t/e))*e)}function we(t,e=0){if(sd(t))return t;let n=10**e,r=t*n*(1+Number.EPSILON);return Oe(r)/n}var Yn=new Map;function id(t){return((""+t).split(".")[1]||"").length}function Jo(t,e,n,r){let o=[],i=r.map(id);for(let s=e;s<n;s++){let a=ze(s),c=we(fo(t,s),a);for(let u=0;u<r.length;u++){let m=t==10?+`${r[u]}e${s}`:r[u]*c,h=(s>=0?0:a)+(s>=i[u]?0:i[u]),y=t==10?m:we(m,h);o.push(y),Yn.set(y,h)}}return o}var Zo={},Ya=[],mo=[null,null],qn=Array.isArray,sd=Number.isInteger,Zf=t=>t===void 0;function Pu(t){return typeof t=="string"}function fs(t){let e=!1;if(t!=null){let n=t.constructor;e=n==null||n==Object}return e}function Jf(t){return t!=null&&typeof t=="object"}var Xf=Object.getPrototypeOf(Uint8Array),ad="__proto__";function go(t,e=fs){let n;if(qn(t)){let r=t.find(o=>o!=null);if(qn(r)||e(r)){n=Array(t.length);for(let o=0;o<t.length;o++)n[o]=go(t[o],e)}else n=t.slice()}else if(t instanceof Xf)n=t.slice();else if(e(t)){n={};for(let r in t)r!=ad&&(n[r]=go(t[r],e))}else n=t;return n}function Ne(t){let e=arguments;for(let n=1;n<e.length;n++){let r=e[n];for(let o in r)o!=ad&&(fs(t[o])?Ne(t[o],go(r[o])):t[o]=go(r[o]))}return t}var em=0,tm=1,nm=2;function rm(t,e,n){for(let r=0,o,i=-1;r<e.length;r++){let s=e[r];if(s>i){for(o=s-1;o>=0&&t[o]==null;)t[o--]=null;for(o=s+1;o<n&&t[o]==null;)t[i=o++]=null}}}function om(t,e){if(am(t)){let s=t[0].slice();for(let a=1;a<t.length;a++)s.push(...t[a].slice(1));return lm(s[0])||(s=sm(s)),s}let n=new Set;for(let s=0;s<t.length;s++){let c=t[s][0],u=c.length;for(let m=0;m<u;m++)n.add(c[m])}let r=[Array.from(n).sort((s,a)=>s-a)],o=r[0].length,i=new Map;for(let s=0;s<o;s++)i.set(r[0][s],s);for(let s=0;s<t.length;s++){let a=t[s],c=a[0];for(let u=1;u<a.length;u++){let m=a[u],h=Array(o).fill(void 0),y=e?e[s][u]:tm,v=[];for(let $=0;$<m.length;$++){let C=m[$],I=i.get(c[$]);C===null?y!=em&&(h[I]=C,y==nm&&v.push(I)):h[I]=C}rm(h,v,o),r.push(h)}}return r}var im=typeof queueMicrotask>"u"?t=>Promise.resolve().then(t):queueMicrotask;function sm(t){let e=t[0],n=e.length,r=Array(n);for(let i=0;i<r.length;i++)r[i]=i;r.sort((i,s)=>e[i]-e[s]);let o=[];for(let i=0;i<t.length;i++){let s=t[i],a=Array(n);for(let c=0;c<n;c++)a[c]=s[r[c]];o.push(a)}return o}function am(t){let e=t[0][0],n=e.length;for(let r=1;r<t.length;r++){let o=t[r][0];if(o.length!=n)return!1;if(o!=e){for(let i=0;i<n;i++)if(o[i]!=e[i])return!1}}return!0}function lm(t,e=100){let n=t.length;if(n<=1)return!0;let r=0,o=n-1;for(;r<=o&&t[r]==null;)r++;for(;o>=r&&t[o]==null;)o--;if(o<=r)return!0;let i=ut(1,kt((o-r+1)/e));for(let s=t[r],a=r+i;a<=o;a+=i){let c=t[a];if(c!=null){if(c<=s)return!1;s=c}}return!0}var ld=["January","February","March","April","May","June","July","August","September","October","November","December"],cd=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function ud(t){return t.slice(0,3)}var cm=cd.map(ud),um=ld.map(ud),dm={MMMM:ld,MMM:um,WWWW:cd,WWW:cm};function qo(t){return(t<10?"0":"")+t}function pm(t){return(t<10?"00":t<100?"0":"")+t}var hm={YYYY:t=>t.getFullYear(),YY:t=>(t.getFullYear()+"").slice(2),MMMM:(t,e)=>e.MMMM[t.getMonth()],MMM:(t,e)=>e.MMM[t.getMonth()],MM:t=>qo(t.getMonth()+1),M:t=>t.getMonth()+1,DD:t=>qo(t.getDate()),D:t=>t.getDate(),WWWW:(t,e)=>e.WWWW[t.getDay()],WWW:(t,e)=>e.WWW[t.getDay()],HH:t=>qo(t.getHours()),H:t=>t.getHours(),h:t=>{let e=t.getHours();return e==0?12:e>12?e-12:e},AA:t=>t.getHours()>=12?"PM":"AM",aa:t=>t.getHours()>=12?"pm":"am",a:t=>t.getHours()>=12?"p":"a",mm:t=>qo(t.getMinutes()),m:t=>t.getMinutes(),ss:t=>qo(t.getSeconds()),s:t=>t.getSeconds(),fff:t=>pm(t.getMilliseconds())};function Ga(t,e){e=e||dm;let n=[],r=/\{([a-z]+)\}|[^{]+/gi,o;for(;o=r.exec(t);)n.push(o[0][0]=="{"?hm[o[1]]:o[0]);return i=>{let s="";for(let a=0;a<n.length;a++)s+=typeof n[a]=="string"?n[a]:n[a](i,e);return s}}var fm=new Intl.DateTimeFormat().resolvedOptions().timeZone;function mm(t,e){let n;return e=="UTC"||e=="Etc/UTC"?n=new Date(+t+t.getTimezoneOffset()*6e4):e==fm?n=t:(n=new Date(t.toLocaleString("en-US",{timeZone:e})),n.setMilliseconds(t.getMilliseconds())),n}var dd=t=>t%1==0,us=[1,2,2.5,5],gm=Jo(10,-32,0,us),pd=Jo(10,0,32,us),ym=pd.filter(dd),$r=gm.concat(pd),Ka=`
`,hd="{YYYY}",Cu=Ka+hd,fd="{M}/{D}",Ko=Ka+fd,is=Ko+"/{YY}",md="{aa}",_m="{h}:{mm}",po=_m+md,Ru=Ka+po,Du=":{ss}",fe=null;function gd(t){let e=t*1e3,n=e*60,r=n*60,o=r*24,i=o*30,s=o*365,c=(t==1?Jo(10,0,3,us).filter(dd):Jo(10,-3,0,us)).concat([e,e*5,e*10,e*15,e*30,n,n*5,n*10,n*15,n*30,r,r*2,r*3,r*4,r*6,r*8,r*12,o,o*2,o*3,o*4,o*5,o*6,o*7,o*8,o*9,o*10,o*15,i,i*2,i*3,i*4,i*6,s,s*2,s*5,s*10,s*25,s*50,s*100]),u=[[s,hd,fe,fe,fe,fe,fe,fe,1],[o*28,"{MMM}",Cu,fe,fe,fe,fe,fe,1],[o,fd,Cu,fe,fe,fe,fe,fe,1],[r,"{h}"+md,is,fe,Ko,fe,fe,fe,1],[n,po,is,fe,Ko,fe,fe,fe,1],[e,Du,is+" "+po,fe,Ko+" "+po,fe,Ru,fe,1],[t,Du+".{fff}",is+" "+po,fe,Ko+" "+po,fe,Ru,fe,1]];function m(h){return(y,v,$,C,I,U)=>{let T=[],V=I>=s,E=I>=i&&I<s,K=h($),k=we(K*t,3),Q=Aa(K.getFullYear(),V?0:K.getMonth(),E||V?1:K.getDate()),R=we(Q*t,3);if(E||V){let L=E?I/i:0,W=V?I/s:0,M=k==R?k:we(Aa(Q.getFullYear()+W,Q.getMonth()+L,1)*t,3),ee=new Date(Oe(M/t)),A=ee.getFullYear(),B=ee.getMonth();for(let j=0;M<=C;j++){let ae=Aa(A+W*j,B+L*j,1),G=ae-h(we(ae*t,3));M=we((+ae+G)*t,3),M<=C&&T.push(M)}}else{let L=I>=o?o:I,W=kt($)-kt(k),M=R+W+hs(k-R,L);T.push(M);let ee=h(M),A=ee.getHours()+ee.getMinutes()/n+ee.getSeconds()/r,B=I/r,j=y.axes[v]._space,ae=U/j;for(;M=we(M+I,t==1?0:3),!(M>C);)if(B>1){let G=kt(we(A+B,6))%24,le=h(M).getHours()-G;le>1&&(le=-1),M-=le*r,A=(A+B)%24;let me=T[T.length-1];we((M-me)/I,3)*ae>=.7&&T.push(M)}else T.push(M)}return T}}return[c,u,m]}var[wm,bm,vm]=gd(1),[xm,$m,km]=gd(.001);Jo(2,-53,53,[1]);function Lu(t,e){return t.map(n=>n.map((r,o)=>o==0||o==8||r==null?r:e(o==1||n[8]==0?r:n[1]+r)))}function Nu(t,e){return(n,r,o,i,s)=>{let a=e.find($=>s>=$[0])||e[e.length-1],c,u,m,h,y,v;return r.map($=>{let C=t($),I=C.getFullYear(),U=C.getMonth(),T=C.getDate(),V=C.getHours(),E=C.getMinutes(),K=C.getSeconds(),k=I!=c&&a[2]||U!=u&&a[3]||T!=m&&a[4]||V!=h&&a[5]||E!=y&&a[6]||K!=v&&a[7]||a[1];return c=I,u=U,m=T,h=V,y=E,v=K,k(C)})}}function Tm(t,e){let n=Ga(e);return(r,o,i,s,a)=>o.map(c=>n(t(c)))}function Aa(t,e,n){return new Date(t,e,n)}function Hu(t,e){return e(t)}var Sm="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function Iu(t,e){return(n,r,o,i)=>i==null?Va:e(t(r))}function Em(t,e){let n=t.series[e];return n.width?n.stroke(t,e):n.points.width?n.points.stroke(t,e):null}function Am(t,e){return t.series[e].fill(t,e)}var Mm={show:!0,live:!0,isolate:!1,mount:Gf,markers:{show:!0,width:2,stroke:Em,fill:Am,dash:"solid"},idx:null,idxs:null,values:[]};function Pm(t,e){let n=t.cursor.points,r=Ut(),o=n.size(t,e);Se(r,Yo,o),Se(r,Go,o);let i=o/-2;Se(r,"marginLeft",i),Se(r,"marginTop",i);let s=n.width(t,e,o);return s&&Se(r,"borderWidth",s),r}function Cm(t,e){let n=t.series[e].points;return n._fill||n._stroke}function Rm(t,e){let n=t.series[e].points;return n._stroke||n._fill}function Dm(t,e){return t.series[e].points.size}var Ma=[0,0];function Lm(t,e,n){return Ma[0]=e,Ma[1]=n,Ma}function ss(t,e,n,r=!0){return o=>{o.button==0&&(!r||o.target==e)&&n(o)}}function Pa(t,e,n,r=!0){return o=>{(!r||o.target==e)&&n(o)}}var Nm={show:!0,x:!0,y:!0,lock:!1,move:Lm,points:{one:!1,show:Pm,size:Dm,width:0,stroke:Rm,fill:Cm},bind:{mousedown:ss,mouseup:ss,click:ss,dblclick:ss,mousemove:Pa,mouseleave:Pa,mouseenter:Pa},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(t,e)=>{e.stopPropagation(),e.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(t,e,n,r,o)=>r-o,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},yd={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},Qa=Ne({},yd,{filter:rd}),_d=Ne({},Qa,{size:10}),wd=Ne({},yd,{show:!1}),Za='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',bd="bold "+Za,vd=1.5,Uu={show:!0,scale:"x",stroke:Fa,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:bd,side:2,grid:Qa,ticks:_d,border:wd,font:Za,lineGap:vd,rotate:0},Hm="Value",Im="Time",Ou={show:!0,scale:"x",auto:!1,sorted:1,min:_e,max:-_e,idxs:[]};function Um(t,e,n,r,o){return e.map(i=>i==null?"":qa(i))}function Om(t,e,n,r,o,i,s){let a=[],c=Yn.get(o)||0;n=s?n:we(hs(n,o),c);for(let u=n;u<=r;u=we(u+o,c))a.push(Object.is(u,-0)?0:u);return a}function Ha(t,e,n,r,o,i,s){let a=[],c=t.scales[t.axes[e].scale].log,u=c==10?Tn:ed,m=kt(u(n));o=fo(c,m),c==10&&(o=$r[Zt(o,$r)]);let h=n,y=o*c;c==10&&(y=$r[Zt(y,$r)]);do a.push(h),h=h+o,c==10&&!Yn.has(h)&&(h=we(h,Yn.get(o))),h>=y&&(o=h,y=o*c,c==10&&(y=$r[Zt(y,$r)]));while(h<=r);return a}function zm(t,e,n,r,o,i,s){let c=t.scales[t.axes[e].scale].asinh,u=r>c?Ha(t,e,ut(c,n),r,o):[c],m=r>=0&&n<=0?[0]:[];return(n<-c?Ha(t,e,ut(c,-r),-n,o):[c]).reverse().map(y=>-y).concat(m,u)}var xd=/./,Fm=/[12357]/,Vm=/[125]/,zu=/1/,Ia=(t,e,n,r)=>t.map((o,i)=>e==4&&o==0||i%r==0&&n.test(o.toExponential()[o<0?1:0])?o:null);function Bm(t,e,n,r,o){let i=t.axes[n],s=i.scale,a=t.scales[s],c=t.valToPos,u=i._space,m=c(10,s),h=c(9,s)-m>=u?xd:c(7,s)-m>=u?Fm:c(5,s)-m>=u?Vm:zu;if(h==zu){let y=ze(c(1,s)-m);if(y<u)return Ia(e.slice().reverse(),a.distr,h,Ot(u/y)).reverse()}return Ia(e,a.distr,h,1)}function Wm(t,e,n,r,o){let i=t.axes[n],s=i.scale,a=i._space,c=t.valToPos,u=ze(c(1,s)-c(2,s));return u<a?Ia(e.slice().reverse(),3,xd,Ot(a/u)).reverse():e}function jm(t,e,n,r){return r==null?Va:e==null?"":qa(e)}var Fu={show:!0,scale:"y",stroke:Fa,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:bd,side:3,grid:Qa,ticks:_d,border:wd,font:Za,lineGap:vd,rotate:0};function qm(t,e){let n=3+(t||1)*2;return we(n*e,3)}function Ym(t,e){let{scale:n,idxs:r}=t.series[0],o=t._data[0],i=t.valToPos(o[r[0]],n,!0),s=t.valToPos(o[r[1]],n,!0),a=ze(s-i),c=t.series[e],u=a/(c.points.space*pe);return r[1]-r[0]<=u}var Vu={scale:null,auto:!0,sorted:0,min:_e,max:-_e},$d=(t,e,n,r,o)=>o,Bu={show:!0,auto:!0,sorted:0,gaps:$d,alpha:1,facets:[Ne({},Vu,{scale:"x"}),Ne({},Vu,{scale:"y"})]},Wu={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:$d,alpha:1,points:{show:Ym,filter:null},values:null,min:_e,max:-_e,idxs:[],path:null,clip:null};function Gm(t,e,n,r,o){return n/10}var kd={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Km=Ne({},kd,{time:!1,ori:1}),ju={};function Td(t,e){let n=ju[t];return n||(n={key:t,plots:[],sub(r){n.plots.push(r)},unsub(r){n.plots=n.plots.filter(o=>o!=r)},pub(r,o,i,s,a,c,u){for(let m=0;m<n.plots.length;m++)n.plots[m]!=o&&n.plots[m].pub(r,o,i,s,a,c,u)}},t!=null&&(ju[t]=n)),n}var yo=1,Ua=2;function Er(t,e,n){let r=t.mode,o=t.series[e],i=r==2?t._data[e]:t._data,s=t.scales,a=t.bbox,c=i[0],u=r==2?i[1]:i[e],m=r==2?s[o.facets[0].scale]:s[t.series[0].scale],h=r==2?s[o.facets[1].scale]:s[o.scale],y=a.left,v=a.top,$=a.width,C=a.height,I=t.valToPosH,U=t.valToPosV;return m.ori==0?n(o,c,u,m,h,I,U,y,v,$,C,gs,wo,_s,Ed,Md):n(o,c,u,m,h,U,I,v,y,C,$,ys,bo,el,Ad,Pd)}function Ja(t,e){let n=0,r=0,o=ue(t.bands,Ya);for(let i=0;i<o.length;i++){let s=o[i];s.series[0]==e?n=s.dir:s.series[1]==e&&(s.dir==1?r|=1:r|=2)}return[n,r==1?-1:r==2?1:r==3?2:0]}function Qm(t,e,n,r,o){let i=t.mode,s=t.series[e],a=i==2?s.facets[1].scale:s.scale,c=t.scales[a];return o==-1?c.min:o==1?c.max:c.distr==3?c.dir==1?c.min:c.max:0}function Sn(t,e,n,r,o,i){return Er(t,e,(s,a,c,u,m,h,y,v,$,C,I)=>{let U=s.pxRound,T=u.dir*(u.ori==0?1:-1),V=u.ori==0?wo:bo,E,K;T==1?(E=n,K=r):(E=r,K=n);let k=U(h(a[E],u,C,v)),Q=U(y(c[E],m,I,$)),R=U(h(a[K],u,C,v)),L=U(y(i==1?m.max:m.min,m,I,$)),W=new Path2D(o);return V(W,R,L),V(W,k,L),V(W,k,Q),W})}function ms(t,e,n,r,o,i){let s=null;if(t.length>0){s=new Path2D;let a=e==0?_s:el,c=n;for(let h=0;h<t.length;h++){let y=t[h];if(y[1]>y[0]){let v=y[0]-c;v>0&&a(s,c,r,v,r+i),c=y[1]}}let u=n+o-c,m=10;u>0&&a(s,c,r-m/2,u,r+i+m)}return s}function Zm(t,e,n){let r=t[t.length-1];r&&r[0]==e?r[1]=n:t.push([e,n])}function Xa(t,e,n,r,o,i,s){let a=[],c=t.length;for(let u=o==1?n:r;u>=n&&u<=r;u+=o)if(e[u]===null){let h=u,y=u;if(o==1)for(;++u<=r&&e[u]===null;)y=u;else for(;--u>=n&&e[u]===null;)y=u;let v=i(t[h]),$=y==h?v:i(t[y]),C=h-o;v=s<=0&&C>=0&&C<c?i(t[C]):v;let U=y+o;$=s>=0&&U>=0&&U<c?i(t[U]):$,$>=v&&a.push([v,$])}return a}function qu(t){return t==0?nd:t==1?Oe:e=>xr(e,t)}function Sd(t){let e=t==0?gs:ys,n=t==0?(o,i,s,a,c,u)=>{o.arcTo(i,s,a,c,u)}:(o,i,s,a,c,u)=>{o.arcTo(s,i,c,a,u)},r=t==0?(o,i,s,a,c)=>{o.rect(i,s,a,c)}:(o,i,s,a,c)=>{o.rect(s,i,c,a)};return(o,i,s,a,c,u=0,m=0)=>{u==0&&m==0?r(o,i,s,a,c):(u=Jt(u,a/2,c/2),m=Jt(m,a/2,c/2),e(o,i+u,s),n(o,i+a,s,i+a,s+c,u),n(o,i+a,s+c,i,s+c,m),n(o,i,s+c,i,s,m),n(o,i,s,i+a,s,u),o.closePath())}}var gs=(t,e,n)=>{t.moveTo(e,n)},ys=(t,e,n)=>{t.moveTo(n,e)},wo=(t,e,n)=>{t.lineTo(e,n)},bo=(t,e,n)=>{t.lineTo(n,e)},_s=Sd(0),el=Sd(1),Ed=(t,e,n,r,o,i)=>{t.arc(e,n,r,o,i)},Ad=(t,e,n,r,o,i)=>{t.arc(n,e,r,o,i)},Md=(t,e,n,r,o,i,s)=>{t.bezierCurveTo(e,n,r,o,i,s)},Pd=(t,e,n,r,o,i,s)=>{t.bezierCurveTo(n,e,o,r,s,i)};function Cd(t){return(e,n,r,o,i)=>Er(e,n,(s,a,c,u,m,h,y,v,$,C,I)=>{let{pxRound:U,points:T}=s,V,E;u.ori==0?(V=gs,E=Ed):(V=ys,E=Ad);let K=we(T.width*pe,3),k=(T.size-T.width)/2*pe,Q=we(k*2,3),R=new Path2D,L=new Path2D,{left:W,top:M,width:ee,height:A}=e.bbox;_s(L,W-Q,M-Q,ee+Q*2,A+Q*2);let B=j=>{if(c[j]!=null){let ae=U(h(a[j],u,C,v)),G=U(y(c[j],m,I,$));V(R,ae+k,G),E(R,ae,G,k,0,as*2)}};if(i)i.forEach(B);else for(let j=r;j<=o;j++)B(j);return{stroke:K>0?R:null,fill:R,clip:L,flags:yo|Ua}})}function Rd(t){return(e,n,r,o,i,s)=>{r!=o&&(i!=r&&s!=r&&t(e,n,r),i!=o&&s!=o&&t(e,n,o),t(e,n,s))}}var Jm=Rd(wo),Xm=Rd(bo);function Dd(t){let e=ue(t?.alignGaps,0);return(n,r,o,i)=>Er(n,r,(s,a,c,u,m,h,y,v,$,C,I)=>{[o,i]=ds(c,o,i);let U=s.pxRound,T=A=>U(h(A,u,C,v)),V=A=>U(y(A,m,I,$)),E,K;u.ori==0?(E=wo,K=Jm):(E=bo,K=Xm);let k=u.dir*(u.ori==0?1:-1),Q={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:yo},R=Q.stroke,L=!1;if(i-o>=C*4){let A=q=>n.posToVal(q,u.key,!0),B=null,j=null,ae,G,pt,Ee=T(a[k==1?o:i]),le=T(a[o]),me=T(a[i]),oe=A(k==1?le+1:me-1);for(let q=k==1?o:i;q>=o&&q<=i;q+=k){let He=a[q],Ae=(k==1?He<oe:He>oe)?Ee:T(He),he=c[q];Ae==Ee?he!=null?(G=he,B==null?(E(R,Ae,V(G)),ae=B=j=G):G<B?B=G:G>j&&(j=G)):he===null&&(L=!0):(B!=null&&K(R,Ee,V(B),V(j),V(ae),V(G)),he!=null?(G=he,E(R,Ae,V(G)),B=j=ae=G):(B=j=null,he===null&&(L=!0)),Ee=Ae,oe=A(Ee+k))}B!=null&&B!=j&&pt!=Ee&&K(R,Ee,V(B),V(j),V(ae),V(G))}else for(let A=k==1?o:i;A>=o&&A<=i;A+=k){let B=c[A];B===null?L=!0:B!=null&&E(R,T(a[A]),V(B))}let[M,ee]=Ja(n,r);if(s.fill!=null||M!=0){let A=Q.fill=new Path2D(R),B=s.fillTo(n,r,s.min,s.max,M),j=V(B),ae=T(a[o]),G=T(a[i]);k==-1&&([G,ae]=[ae,G]),E(A,G,j),E(A,ae,j)}if(!s.spanGaps){let A=[];L&&A.push(...Xa(a,c,o,i,k,T,e)),Q.gaps=A=s.gaps(n,r,o,i,A),Q.clip=ms(A,u.ori,v,$,C,I)}return ee!=0&&(Q.band=ee==2?[Sn(n,r,o,i,R,-1),Sn(n,r,o,i,R,1)]:Sn(n,r,o,i,R,ee)),Q})}function eg(t){let e=ue(t.align,1),n=ue(t.ascDesc,!1),r=ue(t.alignGaps,0),o=ue(t.extend,!1);return(i,s,a,c)=>Er(i,s,(u,m,h,y,v,$,C,I,U,T,V)=>{[a,c]=ds(h,a,c);let E=u.pxRound,{left:K,width:k}=i.bbox,Q=le=>E($(le,y,T,I)),R=le=>E(C(le,v,V,U)),L=y.ori==0?wo:bo,W={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:yo},M=W.stroke,ee=y.dir*(y.ori==0?1:-1),A=R(h[ee==1?a:c]),B=Q(m[ee==1?a:c]),j=B,ae=B;o&&e==-1&&(ae=K,L(M,ae,A)),L(M,B,A);for(let le=ee==1?a:c;le>=a&&le<=c;le+=ee){let me=h[le];if(me==null)continue;let oe=Q(m[le]),q=R(me);e==1?L(M,oe,A):L(M,j,q),L(M,oe,q),A=q,j=oe}let G=j;o&&e==1&&(G=K+k,L(M,G,A));let[pt,Ee]=Ja(i,s);if(u.fill!=null||pt!=0){let le=W.fill=new Path2D(M),me=u.fillTo(i,s,u.min,u.max,pt),oe=R(me);L(le,G,oe),L(le,ae,oe)}if(!u.spanGaps){let le=[];le.push(...Xa(m,h,a,c,ee,Q,r));let me=u.width*pe/2,oe=n||e==1?me:-me,q=n||e==-1?-me:me;le.forEach(He=>{He[0]+=oe,He[1]+=q}),W.gaps=le=u.gaps(i,s,a,c,le),W.clip=ms(le,y.ori,I,U,T,V)}return Ee!=0&&(W.band=Ee==2?[Sn(i,s,a,c,M,-1),Sn(i,s,a,c,M,1)]:Sn(i,s,a,c,M,Ee)),W})}function Yu(t,e,n,r,o,i,s=_e){if(t.length>1){let a=null;for(let c=0,u=1/0;c<t.length;c++)if(e[c]!==void 0){if(a!=null){let m=ze(t[c]-t[a]);m<u&&(u=m,s=ze(n(t[c],r,o,i)-n(t[a],r,o,i)))}a=c}}return s}function tg(t){t=t||Zo;let e=ue(t.size,[.6,_e,1]),n=t.align||0,r=t.gap||0,o=t.radius;o=o==null?[0,0]:typeof o=="number"?[o,0]:o;let i=se(o),s=1-e[0],a=ue(e[1],_e),c=ue(e[2],1),u=ue(t.disp,Zo),m=ue(t.each,v=>{}),{fill:h,stroke:y}=u;return(v,$,C,I)=>Er(v,$,(U,T,V,E,K,k,Q,R,L,W,M)=>{let ee=U.pxRound,A=n,B=r*pe,j=a*pe,ae=c*pe,G,pt;E.ori==0?[G,pt]=i(v,$):[pt,G]=i(v,$);let Ee=E.dir*(E.ori==0?1:-1),le=E.ori==0?_s:el,me=E.ori==0?m:(O,ve,Ie,Lr,Jn,tn,Xn)=>{m(O,ve,Ie,Jn,Lr,Xn,tn)},oe=ue(v.bands,Ya).find(O=>O.series[0]==$),q=oe!=null?oe.dir:0,He=U.fillTo(v,$,U.min,U.max,q),it=ee(Q(He,K,M,L)),Ae,he,zt,gt=W,Pe=ee(U.width*pe),en=!1,mn=null,St=null,Pn=null,Cr=null;h!=null&&(Pe==0||y!=null)&&(en=!0,mn=h.values(v,$,C,I),St=new Map,new Set(mn).forEach(O=>{O!=null&&St.set(O,new Path2D)}),Pe>0&&(Pn=y.values(v,$,C,I),Cr=new Map,new Set(Pn).forEach(O=>{O!=null&&Cr.set(O,new Path2D)})));let{x0:Rr,size:$o}=u;if(Rr!=null&&$o!=null){A=1,T=Rr.values(v,$,C,I),Rr.unit==2&&(T=T.map(Ie=>v.posToVal(R+Ie*W,E.key,!0)));let O=$o.values(v,$,C,I);$o.unit==2?he=O[0]*W:he=k(O[0],E,W,R)-k(0,E,W,R),gt=Yu(T,V,k,E,W,R,gt),zt=gt-he+B}else gt=Yu(T,V,k,E,W,R,gt),zt=gt*s+B,he=gt-zt;zt<1&&(zt=0),Pe>=he/2&&(Pe=0),zt<5&&(ee=nd);let ei=zt>0,Qn=gt-zt-(ei?Pe:0);he=ee(Na(Qn,ae,j)),Ae=(A==0?he/2:A==Ee?0:he)-A*Ee*((A==0?B/2:0)+(ei?Pe/2:0));let st={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},Dr=en?null:new Path2D,gn=null;if(oe!=null)gn=v.data[oe.series[1]];else{let{y0:O,y1:ve}=u;O!=null&&ve!=null&&(V=ve.values(v,$,C,I),gn=O.values(v,$,C,I))}let Zn=G*he,ne=pt*he;for(let O=Ee==1?C:I;O>=C&&O<=I;O+=Ee){let ve=V[O];if(ve==null)continue;if(gn!=null){let ht=gn[O]??0;if(ve-ht==0)continue;it=Q(ht,K,M,L)}let Ie=E.distr!=2||u!=null?T[O]:O,Lr=k(Ie,E,W,R),Jn=Q(ue(ve,He),K,M,L),tn=ee(Lr-Ae),Xn=ee(ut(Jn,it)),yt=ee(Jt(Jn,it)),Et=Xn-yt;if(ve!=null){let ht=ve<0?ne:Zn,Ft=ve<0?Zn:ne;en?(Pe>0&&Pn[O]!=null&&le(Cr.get(Pn[O]),tn,yt+kt(Pe/2),he,ut(0,Et-Pe),ht,Ft),mn[O]!=null&&le(St.get(mn[O]),tn,yt+kt(Pe/2),he,ut(0,Et-Pe),ht,Ft)):le(Dr,tn,yt+kt(Pe/2),he,ut(0,Et-Pe),ht,Ft),me(v,$,O,tn-Pe/2,yt,he+Pe,Et)}}return Pe>0?st.stroke=en?Cr:Dr:en||(st._fill=U.width==0?U._fill:U._stroke??U._fill,st.width=0),st.fill=en?St:Dr,st})}function ng(t,e){let n=ue(e?.alignGaps,0);return(r,o,i,s)=>Er(r,o,(a,c,u,m,h,y,v,$,C,I,U)=>{[i,s]=ds(u,i,s);let T=a.pxRound,V=G=>T(y(G,m,I,$)),E=G=>T(v(G,h,U,C)),K,k,Q;m.ori==0?(K=gs,Q=wo,k=Md):(K=ys,Q=bo,k=Pd);let R=m.dir*(m.ori==0?1:-1),L=V(c[R==1?i:s]),W=L,M=[],ee=[];for(let G=R==1?i:s;G>=i&&G<=s;G+=R)if(u[G]!=null){let Ee=c[G],le=V(Ee);M.push(W=le),ee.push(E(u[G]))}let A={stroke:t(M,ee,K,Q,k,T),fill:null,clip:null,band:null,gaps:null,flags:yo},B=A.stroke,[j,ae]=Ja(r,o);if(a.fill!=null||j!=0){let G=A.fill=new Path2D(B),pt=a.fillTo(r,o,a.min,a.max,j),Ee=E(pt);Q(G,W,Ee),Q(G,L,Ee)}if(!a.spanGaps){let G=[];G.push(...Xa(c,u,i,s,R,V,n)),A.gaps=G=a.gaps(r,o,i,s,G),A.clip=ms(G,m.ori,$,C,I,U)}return ae!=0&&(A.band=ae==2?[Sn(r,o,i,s,B,-1),Sn(r,o,i,s,B,1)]:Sn(r,o,i,s,B,ae)),A})}function rg(t){return ng(og,t)}function og(t,e,n,r,o,i){let s=t.length;if(s<2)return null;let a=new Path2D;if(n(a,t[0],e[0]),s==2)r(a,t[1],e[1]);else{let c=Array(s),u=Array(s-1),m=Array(s-1),h=Array(s-1);for(let y=0;y<s-1;y++)m[y]=e[y+1]-e[y],h[y]=t[y+1]-t[y],u[y]=m[y]/h[y];c[0]=u[0];for(let y=1;y<s-1;y++)u[y]===0||u[y-1]===0||u[y-1]>0!=u[y]>0?c[y]=0:(c[y]=3*(h[y-1]+h[y])/((2*h[y]+h[y-1])/u[y-1]+(h[y]+2*h[y-1])/u[y]),isFinite(c[y])||(c[y]=0));c[s-1]=u[s-2];for(let y=0;y<s-1;y++)o(a,t[y]+h[y]/3,e[y]+c[y]*h[y]/3,t[y+1]-h[y]/3,e[y+1]-c[y+1]*h[y]/3,t[y+1],e[y+1])}return a}var Oa=new Set;function Gu(){for(let t of Oa)t.syncRect(!0)}_o&&(Tr(Uf,ho,Gu),Tr(Of,ho,Gu,!0),Tr(ls,ho,()=>{Qe.pxRatio=pe}));var ig=Dd(),sg=Cd();function Ku(t,e,n,r){return(r?[t[0],t[1]].concat(t.slice(2)):[t[0]].concat(t.slice(1))).map((i,s)=>za(i,s,e,n))}function ag(t,e){return t.map((n,r)=>r==0?{}:Ne({},e,n))}function za(t,e,n,r){return Ne({},e==0?n:r,t)}function Ld(t,e,n){return e==null?mo:[e,n]}var lg=Ld;function cg(t,e,n){return e==null?mo:cs(e,n,ja,!0)}function Nd(t,e,n,r){return e==null?mo:ps(e,n,t.scales[r].log,!1)}var ug=Nd;function Hd(t,e,n,r){return e==null?mo:Wa(e,n,t.scales[r].log,!1)}var dg=Hd;function pg(t,e,n,r,o){let i=ut(Eu(t),Eu(e)),s=e-t,a=Zt(o/r*s,n);do{let c=n[a],u=r*c/s;if(u>=o&&i+(c<5?Yn.get(c):0)<=17)return[c,u]}while(++a<n.length);return[0,0]}function Qu(t){let e,n;return t=t.replace(/(\d+)px/,(r,o)=>(e=Oe((n=+o)*pe))+"px"),[t,e,n]}function hg(t){t.show&&[t.font,t.labelFont].forEach(e=>{let n=we(e[2]*pe,1);e[0]=e[0].replace(/[0-9.]+px/,n+"px"),e[1]=n})}function Qe(t,e,n){let r={mode:ue(t.mode,1)},o=r.mode;function i(l,d,p,f){let g=d.valToPct(l);return f+p*(d.dir==-1?1-g:g)}function s(l,d,p,f){let g=d.valToPct(l);return f+p*(d.dir==-1?g:1-g)}function a(l,d,p,f){return d.ori==0?i(l,d,p,f):s(l,d,p,f)}r.valToPosH=i,r.valToPosV=s;let c=!1;r.status=0;let u=r.root=Ut(bf);if(t.id!=null&&(u.id=t.id),$t(u,t.class),t.title){let l=Ut($f,u);l.textContent=t.title}let m=Qt("canvas"),h=r.ctx=m.getContext("2d"),y=Ut(kf,u);Tr("click",y,l=>{l.target===$&&($e!=jr||Me!=qr)&&Je.click(r,l)},!0);let v=r.under=Ut(Tf,y);y.appendChild(m);let $=r.over=Ut(Sf,y);t=go(t);let C=+ue(t.pxAlign,1),I=qu(C);(t.plugins||[]).forEach(l=>{l.opts&&(t=l.opts(r,t)||t)});let U=t.ms||.001,T=r.series=o==1?Ku(t.series||[],Ou,Wu,!1):ag(t.series||[null],Bu),V=r.axes=Ku(t.axes||[],Uu,Fu,!0),E=r.scales={},K=r.bands=t.bands||[];K.forEach(l=>{l.fill=se(l.fill||null),l.dir=ue(l.dir,-1)});let k=o==2?T[1].facets[0].scale:T[0].scale,Q={axes:xp,series:yp},R=(t.drawOrder||["axes","series"]).map(l=>Q[l]);function L(l){let d=l.distr==3?p=>Tn(p>0?p:l.clamp(r,p,l.min,l.max,l.key)):l.distr==4?p=>Ea(p,l.asinh):l.distr==100?p=>l.fwd(p):p=>p;return p=>{let f=d(p),{_min:g,_max:w}=l,x=w-g;return(f-g)/x}}function W(l){let d=E[l];if(d==null){let p=(t.scales||Zo)[l]||Zo;if(p.from!=null){W(p.from);let f=Ne({},E[p.from],p,{key:l});f.valToPct=L(f),E[l]=f}else{d=E[l]=Ne({},l==k?kd:Km,p),d.key=l;let f=d.time,g=d.range,w=qn(g);if((l!=k||o==2&&!f)&&(w&&(g[0]==null||g[1]==null)&&(g={min:g[0]==null?ku:{mode:1,hard:g[0],soft:g[0]},max:g[1]==null?ku:{mode:1,hard:g[1],soft:g[1]}},w=!1),!w&&fs(g))){let x=g;g=(S,P,N)=>P==null?mo:cs(P,N,x)}d.range=se(g||(f?lg:l==k?d.distr==3?ug:d.distr==4?dg:Ld:d.distr==3?Nd:d.distr==4?Hd:cg)),d.auto=se(w?!1:d.auto),d.clamp=se(d.clamp||Gm),d._min=d._max=null,d.valToPct=L(d)}}}W("x"),W("y"),o==1&&T.forEach(l=>{W(l.scale)}),V.forEach(l=>{W(l.scale)});for(let l in t.scales)W(l);let M=E[k],ee=M.distr,A,B;M.ori==0?($t(u,vf),A=i,B=s):($t(u,xf),A=s,B=i);let j={};for(let l in E){let d=E[l];(d.min!=null||d.max!=null)&&(j[l]={min:d.min,max:d.max},d.min=d.max=null)}let ae=t.tzDate||(l=>new Date(Oe(l/U))),G=t.fmtDate||Ga,pt=U==1?vm(ae):km(ae),Ee=Nu(ae,Lu(U==1?bm:$m,G)),le=Iu(ae,Hu(Sm,G)),me=[],oe=r.legend=Ne({},Mm,t.legend),q=r.cursor=Ne({},Nm,{drag:{y:o==2}},t.cursor),He=oe.show,it=q.show,Ae=oe.markers;oe.idxs=me,Ae.width=se(Ae.width),Ae.dash=se(Ae.dash),Ae.stroke=se(Ae.stroke),Ae.fill=se(Ae.fill);let he,zt,gt,Pe=[],en=[],mn,St=!1,Pn={};if(oe.live){let l=T[1]?T[1].values:null;St=l!=null,mn=St?l(r,1,0):{_:0};for(let d in mn)Pn[d]=Va}if(He)if(he=Qt("table",Rf,u),gt=Qt("tbody",null,he),oe.mount(r,he),St){zt=Qt("thead",null,he,gt);let l=Qt("tr",null,zt);Qt("th",null,l);for(var Cr in mn)Qt("th",du,l).textContent=Cr}else $t(he,Lf),oe.live&&$t(he,Df);let Rr={show:!0},$o={show:!1};function ei(l,d){if(d==0&&(St||!oe.live||o==2))return mo;let p=[],f=Qt("tr",Nf,gt,gt.childNodes[d]);$t(f,l.class),l.show||$t(f,kr);let g=Qt("th",null,f);if(Ae.show){let S=Ut(Hf,g);if(d>0){let P=Ae.width(r,d);P&&(S.style.border=P+"px "+Ae.dash(r,d)+" "+Ae.stroke(r,d)),S.style.background=Ae.fill(r,d)}}let w=Ut(du,g);l.label instanceof HTMLElement?w.appendChild(l.label):w.textContent=l.label,d>0&&(Ae.show||(w.style.color=l.width>0?Ae.stroke(r,d):Ae.fill(r,d)),st("click",g,S=>{if(q._lock)return;tr(S);let P=T.indexOf(l);if((S.ctrlKey||S.metaKey)!=oe.isolate){let N=T.some((H,F)=>F>0&&F!=P&&H.show);T.forEach((H,F)=>{F>0&&rn(F,N?F==P?Rr:$o:Rr,!0,Le.setSeries)})}else rn(P,{show:!l.show},!0,Le.setSeries)},!1),Hr&&st(mu,g,S=>{q._lock||(tr(S),rn(T.indexOf(l),Gr,!0,Le.setSeries))},!1));for(var x in mn){let S=Qt("td",If,f);S.textContent="--",p.push(S)}return[f,p]}let Qn=new Map;function st(l,d,p,f=!0){let g=Qn.get(d)||{},w=q.bind[l](r,d,p,f);w&&(Tr(l,d,g[l]=w),Qn.set(d,g))}function Dr(l,d,p){let f=Qn.get(d)||{};for(let g in f)(l==null||g==l)&&(La(g,d,f[g]),delete f[g]);l==null&&Qn.delete(d)}let gn=0,Zn=0,ne=0,O=0,ve=0,Ie=0,Lr=ve,Jn=Ie,tn=ne,Xn=O,yt=0,Et=0,ht=0,Ft=0;r.bbox={};let ks=!1,ti=!1,Nr=!1,er=!1,ni=!1,At=!1;function Ts(l,d,p){(p||l!=r.width||d!=r.height)&&ul(l,d),Fr(!1),Nr=!0,ti=!0,Vr()}function ul(l,d){r.width=gn=ne=l,r.height=Zn=O=d,ve=Ie=0,up(),dp();let p=r.bbox;yt=p.left=xr(ve*pe,.5),Et=p.top=xr(Ie*pe,.5),ht=p.width=xr(ne*pe,.5),Ft=p.height=xr(O*pe,.5)}let ap=3;function lp(){let l=!1,d=0;for(;!l;){d++;let p=bp(d),f=vp(d);l=d==ap||p&&f,l||(ul(r.width,r.height),ti=!0)}}function cp({width:l,height:d}){Ts(l,d)}r.setSize=cp;function up(){let l=!1,d=!1,p=!1,f=!1;V.forEach((g,w)=>{if(g.show&&g._show){let{side:x,_size:S}=g,P=x%2,N=g.label!=null?g.labelSize:0,H=S+N;H>0&&(P?(ne-=H,x==3?(ve+=H,f=!0):p=!0):(O-=H,x==0?(Ie+=H,l=!0):d=!0))}}),nr[0]=l,nr[1]=p,nr[2]=d,nr[3]=f,ne-=Cn[1]+Cn[3],ve+=Cn[3],O-=Cn[2]+Cn[0],Ie+=Cn[0]}function dp(){let l=ve+ne,d=Ie+O,p=ve,f=Ie;function g(w,x){switch(w){case 1:return l+=x,l-x;case 2:return d+=x,d-x;case 3:return p-=x,p+x;case 0:return f-=x,f+x}}V.forEach((w,x)=>{if(w.show&&w._show){let S=w.side;w._pos=g(S,w._size),w.label!=null&&(w._lpos=g(S,w.labelSize))}})}if(q.dataIdx==null){let l=q.hover,d=l.skip=new Set(l.skip??[]);d.add(void 0);let p=l.prox=se(l.prox),f=l.bias??=0;q.dataIdx=(g,w,x,S)=>{if(w==0)return x;let P=x,N=p(g,w,x,S)??_e,H=N>=0&&N<_e,F=M.ori==0?ne:O,X=q.left,de=e[0],ce=e[w];if(d.has(ce[x])){P=null;let ie=null,Z=null,Y;if(f==0||f==-1)for(Y=x;ie==null&&Y-- >0;)d.has(ce[Y])||(ie=Y);if(f==0||f==1)for(Y=x;Z==null&&Y++<ce.length;)d.has(ce[Y])||(Z=Y);if(ie!=null||Z!=null)if(H){let Te=ie==null?-1/0:A(de[ie],M,F,0),Ce=Z==null?1/0:A(de[Z],M,F,0),qe=X-Te,ge=Ce-X;qe<=ge?qe<=N&&(P=ie):ge<=N&&(P=Z)}else P=Z==null?ie:ie==null?Z:x-ie<=Z-x?ie:Z}else H&&ze(X-A(de[x],M,F,0))>N&&(P=null);return P}}let tr=l=>{q.event=l};q.idxs=me,q._lock=!1;let nt=q.points;nt.show=se(nt.show),nt.size=se(nt.size),nt.stroke=se(nt.stroke),nt.width=se(nt.width),nt.fill=se(nt.fill);let nn=r.focus=Ne({},t.focus||{alpha:.3},q.focus),Hr=nn.prox>=0,Ir=Hr&&nt.one,Mt=[],Ur=[],Or=[];function dl(l,d){let p=nt.show(r,d);if(p instanceof HTMLElement)return $t(p,Cf),$t(p,l.class),hn(p,-10,-10,ne,O),$.insertBefore(p,Mt[d]),p}function pl(l,d){if(o==1||d>0){let p=o==1&&E[l.scale].time,f=l.value;l.value=p?Pu(f)?Iu(ae,Hu(f,G)):f||le:f||jm,l.label=l.label||(p?Im:Hm)}if(Ir||d>0){l.width=l.width==null?1:l.width,l.paths=l.paths||ig||Kf,l.fillTo=se(l.fillTo||Qm),l.pxAlign=+ue(l.pxAlign,C),l.pxRound=qu(l.pxAlign),l.stroke=se(l.stroke||null),l.fill=se(l.fill||null),l._stroke=l._fill=l._paths=l._focus=null;let p=qm(ut(1,l.width),1),f=l.points=Ne({},{size:p,width:ut(1,p*.2),stroke:l.stroke,space:p*2,paths:sg,_stroke:null,_fill:null},l.points);f.show=se(f.show),f.filter=se(f.filter),f.fill=se(f.fill),f.stroke=se(f.stroke),f.paths=se(f.paths),f.pxAlign=l.pxAlign}if(He){let p=ei(l,d);Pe.splice(d,0,p[0]),en.splice(d,0,p[1]),oe.values.push(null)}if(it){me.splice(d,0,null);let p=null;Ir?d==0&&(p=dl(l,d)):d>0&&(p=dl(l,d)),Mt.splice(d,0,p),Ur.splice(d,0,0),Or.splice(d,0,0)}je("addSeries",d)}function pp(l,d){d=d??T.length,l=o==1?za(l,d,Ou,Wu):za(l,d,{},Bu),T.splice(d,0,l),pl(T[d],d)}r.addSeries=pp;function hp(l){if(T.splice(l,1),He){oe.values.splice(l,1),en.splice(l,1);let d=Pe.splice(l,1)[0];Dr(null,d.firstChild),d.remove()}it&&(me.splice(l,1),Mt.splice(l,1)[0].remove(),Ur.splice(l,1),Or.splice(l,1)),je("delSeries",l)}r.delSeries=hp;let nr=[!1,!1,!1,!1];function fp(l,d){if(l._show=l.show,l.show){let p=l.side%2,f=E[l.scale];f==null&&(l.scale=p?T[1].scale:k,f=E[l.scale]);let g=f.time;l.size=se(l.size),l.space=se(l.space),l.rotate=se(l.rotate),qn(l.incrs)&&l.incrs.forEach(x=>{!Yn.has(x)&&Yn.set(x,id(x))}),l.incrs=se(l.incrs||(f.distr==2?ym:g?U==1?wm:xm:$r)),l.splits=se(l.splits||(g&&f.distr==1?pt:f.distr==3?Ha:f.distr==4?zm:Om)),l.stroke=se(l.stroke),l.grid.stroke=se(l.grid.stroke),l.ticks.stroke=se(l.ticks.stroke),l.border.stroke=se(l.border.stroke);let w=l.values;l.values=qn(w)&&!qn(w[0])?se(w):g?qn(w)?Nu(ae,Lu(w,G)):Pu(w)?Tm(ae,w):w||Ee:w||Um,l.filter=se(l.filter||(f.distr>=3&&f.log==10?Bm:f.distr==3&&f.log==2?Wm:rd)),l.font=Qu(l.font),l.labelFont=Qu(l.labelFont),l._size=l.size(r,null,d,0),l._space=l._rotate=l._incrs=l._found=l._splits=l._values=null,l._size>0&&(nr[d]=!0,l._el=Ut(Ef,y))}}function ko(l,d,p,f){let[g,w,x,S]=p,P=d%2,N=0;return P==0&&(S||w)&&(N=d==0&&!g||d==2&&!x?Oe(Uu.size/3):0),P==1&&(g||x)&&(N=d==1&&!w||d==3&&!S?Oe(Fu.size/2):0),N}let hl=r.padding=(t.padding||[ko,ko,ko,ko]).map(l=>se(ue(l,ko))),Cn=r._padding=hl.map((l,d)=>l(r,d,nr,0)),Ze,Fe=null,Ve=null,ri=o==1?T[0].idxs:null,Vt=null,To=!1;function fl(l,d){if(e=l??[],r.data=r._data=e,o==2){Ze=0;for(let p=1;p<T.length;p++)Ze+=e[p][0].length}else{e.length==0&&(r.data=r._data=e=[[]]),Vt=e[0],Ze=Vt.length;let p=e;if(ee==2){p=e.slice();let f=p[0]=Array(Ze);for(let g=0;g<Ze;g++)f[g]=g}r._data=e=p}if(Fr(!0),je("setData"),ee==2&&(Nr=!0),d!==!1){let p=M;p.auto(r,To)?Ss():Dn(k,p.min,p.max),er=er||q.left>=0,At=!0,Vr()}}r.setData=fl;function Ss(){To=!0;let l,d;o==1&&(Ze>0?(Fe=ri[0]=0,Ve=ri[1]=Ze-1,l=e[0][Fe],d=e[0][Ve],ee==2?(l=Fe,d=Ve):l==d&&(ee==3?[l,d]=ps(l,l,M.log,!1):ee==4?[l,d]=Wa(l,l,M.log,!1):M.time?d=l+Oe(86400/U):[l,d]=cs(l,d,ja,!0))):(Fe=ri[0]=l=null,Ve=ri[1]=d=null)),Dn(k,l,d)}let oi,zr,Es,As,Ms,Ps,Cs,Rs,Ds,ft;function ml(l,d,p,f,g,w){l??=hu,p??=Ya,f??="butt",g??=hu,w??="round",l!=oi&&(h.strokeStyle=oi=l),g!=zr&&(h.fillStyle=zr=g),d!=Es&&(h.lineWidth=Es=d),w!=Ms&&(h.lineJoin=Ms=w),f!=Ps&&(h.lineCap=Ps=f),p!=As&&h.setLineDash(As=p)}function gl(l,d,p,f){d!=zr&&(h.fillStyle=zr=d),l!=Cs&&(h.font=Cs=l),p!=Rs&&(h.textAlign=Rs=p),f!=Ds&&(h.textBaseline=Ds=f)}function Ls(l,d,p,f,g=0){if(f.length>0&&l.auto(r,To)&&(d==null||d.min==null)){let w=ue(Fe,0),x=ue(Ve,f.length-1),S=p.min==null?Bf(f,w,x,g,l.distr==3):[p.min,p.max];l.min=Jt(l.min,p.min=S[0]),l.max=ut(l.max,p.max=S[1])}}let yl={min:null,max:null};function mp(){for(let f in E){let g=E[f];j[f]==null&&(g.min==null||j[k]!=null&&g.auto(r,To))&&(j[f]=yl)}for(let f in E){let g=E[f];j[f]==null&&g.from!=null&&j[g.from]!=null&&(j[f]=yl)}j[k]!=null&&Fr(!0);let l={};for(let f in j){let g=j[f];if(g!=null){let w=l[f]=go(E[f],Jf);if(g.min!=null)Ne(w,g);else if(f!=k||o==2)if(Ze==0&&w.from==null){let x=w.range(r,null,null,f);w.min=x[0],w.max=x[1]}else w.min=_e,w.max=-_e}}if(Ze>0){T.forEach((f,g)=>{if(o==1){let w=f.scale,x=j[w];if(x==null)return;let S=l[w];if(g==0){let P=S.range(r,S.min,S.max,w);S.min=P[0],S.max=P[1],Fe=Zt(S.min,e[0]),Ve=Zt(S.max,e[0]),Ve-Fe>1&&(e[0][Fe]<S.min&&Fe++,e[0][Ve]>S.max&&Ve--),f.min=Vt[Fe],f.max=Vt[Ve]}else f.show&&f.auto&&Ls(S,x,f,e[g],f.sorted);f.idxs[0]=Fe,f.idxs[1]=Ve}else if(g>0&&f.show&&f.auto){let[w,x]=f.facets,S=w.scale,P=x.scale,[N,H]=e[g],F=l[S],X=l[P];F!=null&&Ls(F,j[S],w,N,w.sorted),X!=null&&Ls(X,j[P],x,H,x.sorted),f.min=x.min,f.max=x.max}});for(let f in l){let g=l[f],w=j[f];if(g.from==null&&(w==null||w.min==null)){let x=g.range(r,g.min==_e?null:g.min,g.max==-_e?null:g.max,f);g.min=x[0],g.max=x[1]}}}for(let f in l){let g=l[f];if(g.from!=null){let w=l[g.from];if(w.min==null)g.min=g.max=null;else{let x=g.range(r,w.min,w.max,f);g.min=x[0],g.max=x[1]}}}let d={},p=!1;for(let f in l){let g=l[f],w=E[f];if(w.min!=g.min||w.max!=g.max){w.min=g.min,w.max=g.max;let x=w.distr;w._min=x==3?Tn(w.min):x==4?Ea(w.min,w.asinh):x==100?w.fwd(w.min):w.min,w._max=x==3?Tn(w.max):x==4?Ea(w.max,w.asinh):x==100?w.fwd(w.max):w.max,d[f]=p=!0}}if(p){T.forEach((f,g)=>{o==2?g>0&&d.y&&(f._paths=null):d[f.scale]&&(f._paths=null)});for(let f in d)Nr=!0,je("setScale",f);it&&q.left>=0&&(er=At=!0)}for(let f in j)j[f]=null}function gp(l){let d=Na(Fe-1,0,Ze-1),p=Na(Ve+1,0,Ze-1);for(;l[d]==null&&d>0;)d--;for(;l[p]==null&&p<Ze-1;)p++;return[d,p]}function yp(){if(Ze>0){let l=T.some(d=>d._focus)&&ft!=nn.alpha;l&&(h.globalAlpha=ft=nn.alpha),T.forEach((d,p)=>{if(p>0&&d.show&&(_l(p,!1),_l(p,!0),d._paths==null)){let f=ft;ft!=d.alpha&&(h.globalAlpha=ft=d.alpha);let g=o==2?[0,e[p][0].length-1]:gp(e[p]);d._paths=d.paths(r,p,g[0],g[1]),ft!=f&&(h.globalAlpha=ft=f)}}),T.forEach((d,p)=>{if(p>0&&d.show){let f=ft;ft!=d.alpha&&(h.globalAlpha=ft=d.alpha),d._paths!=null&&wl(p,!1);{let g=d._paths!=null?d._paths.gaps:null,w=d.points.show(r,p,Fe,Ve,g),x=d.points.filter(r,p,w,g);(w||x)&&(d.points._paths=d.points.paths(r,p,Fe,Ve,x),wl(p,!0))}ft!=f&&(h.globalAlpha=ft=f),je("drawSeries",p)}}),l&&(h.globalAlpha=ft=1)}}function _l(l,d){let p=d?T[l].points:T[l];p._stroke=p.stroke(r,l),p._fill=p.fill(r,l)}function wl(l,d){let p=d?T[l].points:T[l],{stroke:f,fill:g,clip:w,flags:x,_stroke:S=p._stroke,_fill:P=p._fill,_width:N=p.width}=p._paths;N=we(N*pe,3);let H=null,F=N%2/2;d&&P==null&&(P=N>0?"#fff":S);let X=p.pxAlign==1&&F>0;if(X&&h.translate(F,F),!d){let de=yt-N/2,ce=Et-N/2,ie=ht+N,Z=Ft+N;H=new Path2D,H.rect(de,ce,ie,Z)}d?Ns(S,N,p.dash,p.cap,P,f,g,x,w):_p(l,S,N,p.dash,p.cap,P,f,g,x,H,w),X&&h.translate(-F,-F)}function _p(l,d,p,f,g,w,x,S,P,N,H){let F=!1;P!=0&&K.forEach((X,de)=>{if(X.series[0]==l){let ce=T[X.series[1]],ie=e[X.series[1]],Z=(ce._paths||Zo).band;qn(Z)&&(Z=X.dir==1?Z[0]:Z[1]);let Y,Te=null;ce.show&&Z&&jf(ie,Fe,Ve)?(Te=X.fill(r,de)||w,Y=ce._paths.clip):Z=null,Ns(d,p,f,g,Te,x,S,P,N,H,Y,Z),F=!0}}),F||Ns(d,p,f,g,w,x,S,P,N,H)}let bl=yo|Ua;function Ns(l,d,p,f,g,w,x,S,P,N,H,F){ml(l,d,p,f,g),(P||N||F)&&(h.save(),P&&h.clip(P),N&&h.clip(N)),F?(S&bl)==bl?(h.clip(F),H&&h.clip(H),si(g,x),ii(l,w,d)):S&Ua?(si(g,x),h.clip(F),ii(l,w,d)):S&yo&&(h.save(),h.clip(F),H&&h.clip(H),si(g,x),h.restore(),ii(l,w,d)):(si(g,x),ii(l,w,d)),(P||N||F)&&h.restore()}function ii(l,d,p){p>0&&(d instanceof Map?d.forEach((f,g)=>{h.strokeStyle=oi=g,h.stroke(f)}):d!=null&&l&&h.stroke(d))}function si(l,d){d instanceof Map?d.forEach((p,f)=>{h.fillStyle=zr=f,h.fill(p)}):d!=null&&l&&h.fill(d)}function wp(l,d,p,f){let g=V[l],w;if(f<=0)w=[0,0];else{let x=g._space=g.space(r,l,d,p,f),S=g._incrs=g.incrs(r,l,d,p,f,x);w=pg(d,p,S,f,x)}return g._found=w}function Hs(l,d,p,f,g,w,x,S,P,N){let H=x%2/2;C==1&&h.translate(H,H),ml(S,x,P,N,S),h.beginPath();let F,X,de,ce,ie=g+(f==0||f==3?-w:w);p==0?(X=g,ce=ie):(F=g,de=ie);for(let Z=0;Z<l.length;Z++)d[Z]!=null&&(p==0?F=de=l[Z]:X=ce=l[Z],h.moveTo(F,X),h.lineTo(de,ce));h.stroke(),C==1&&h.translate(-H,-H)}function bp(l){let d=!0;return V.forEach((p,f)=>{if(!p.show)return;let g=E[p.scale];if(g.min==null){p._show&&(d=!1,p._show=!1,Fr(!1));return}else p._show||(d=!1,p._show=!0,Fr(!1));let w=p.side,x=w%2,{min:S,max:P}=g,[N,H]=wp(f,S,P,x==0?ne:O);if(H==0)return;let F=g.distr==2,X=p._splits=p.splits(r,f,S,P,N,H,F),de=g.distr==2?X.map(Y=>Vt[Y]):X,ce=g.distr==2?Vt[X[1]]-Vt[X[0]]:N,ie=p._values=p.values(r,p.filter(r,de,f,H,ce),f,H,ce);p._rotate=w==2?p.rotate(r,ie,f,H):0;let Z=p._size;p._size=Ot(p.size(r,ie,f,l)),Z!=null&&p._size!=Z&&(d=!1)}),d}function vp(l){let d=!0;return hl.forEach((p,f)=>{let g=p(r,f,nr,l);g!=Cn[f]&&(d=!1),Cn[f]=g}),d}function xp(){for(let l=0;l<V.length;l++){let d=V[l];if(!d.show||!d._show)continue;let p=d.side,f=p%2,g,w,x=d.stroke(r,l),S=p==0||p==3?-1:1,[P,N]=d._found;if(d.label!=null){let lt=d.labelGap*S,bt=Oe((d._lpos+lt)*pe);gl(d.labelFont[0],x,"center",p==2?"top":pu),h.save(),f==1?(g=w=0,h.translate(bt,Oe(Et+Ft/2)),h.rotate((p==3?-as:as)/2)):(g=Oe(yt+ht/2),w=bt);let ir=td(d.label)?d.label(r,l,P,N):d.label;h.fillText(ir,g,w),h.restore()}if(N==0)continue;let H=E[d.scale],F=f==0?ht:Ft,X=f==0?yt:Et,de=d._splits,ce=H.distr==2?de.map(lt=>Vt[lt]):de,ie=H.distr==2?Vt[de[1]]-Vt[de[0]]:P,Z=d.ticks,Y=d.border,Te=Z.show?Z.size:0,Ce=Oe(Te*pe),qe=Oe((d.alignTo==2?d._size-Te-d.gap:d.gap)*pe),ge=d._rotate*-as/180,Re=I(d._pos*pe),_t=(Ce+qe)*S,at=Re+_t;w=f==0?at:0,g=f==1?at:0;let Pt=d.font[0],Bt=d.align==1?uo:d.align==2?ka:ge>0?uo:ge<0?ka:f==0?"center":p==3?ka:uo,sn=ge||f==1?"middle":p==2?"top":pu;gl(Pt,x,Bt,sn);let wt=d.font[1]*d.lineGap,Ct=de.map(lt=>I(a(lt,H,F,X))),Wt=d._values;for(let lt=0;lt<Wt.length;lt++){let bt=Wt[lt];if(bt!=null){f==0?g=Ct[lt]:w=Ct[lt],bt=""+bt;let ir=bt.indexOf(`
`)==-1?[bt]:bt.split(/\n/gm);for(let ct=0;ct<ir.length;ct++){let Ol=ir[ct];ge?(h.save(),h.translate(g,w+ct*wt),h.rotate(ge),h.fillText(Ol,0,0),h.restore()):h.fillText(Ol,g,w+ct*wt)}}}Z.show&&Hs(Ct,Z.filter(r,ce,l,N,ie),f,p,Re,Ce,we(Z.width*pe,3),Z.stroke(r,l),Z.dash,Z.cap);let an=d.grid;an.show&&Hs(Ct,an.filter(r,ce,l,N,ie),f,f==0?2:1,f==0?Et:yt,f==0?Ft:ht,we(an.width*pe,3),an.stroke(r,l),an.dash,an.cap),Y.show&&Hs([Re],[1],f==0?1:0,f==0?1:2,f==1?Et:yt,f==1?Ft:ht,we(Y.width*pe,3),Y.stroke(r,l),Y.dash,Y.cap)}je("drawAxes")}function Fr(l){T.forEach((d,p)=>{p>0&&(d._paths=null,l&&(o==1?(d.min=null,d.max=null):d.facets.forEach(f=>{f.min=null,f.max=null})))})}let ai=!1,Is=!1,So=[];function $p(){Is=!1;for(let l=0;l<So.length;l++)je(...So[l]);So.length=0}function Vr(){ai||(im(vl),ai=!0)}function kp(l,d=!1){ai=!0,Is=d,l(r),vl(),d&&So.length>0&&queueMicrotask($p)}r.batch=kp;function vl(){if(ks&&(mp(),ks=!1),Nr&&(lp(),Nr=!1),ti){if(Se(v,uo,ve),Se(v,"top",Ie),Se(v,Yo,ne),Se(v,Go,O),Se($,uo,ve),Se($,"top",Ie),Se($,Yo,ne),Se($,Go,O),Se(y,Yo,gn),Se(y,Go,Zn),m.width=Oe(gn*pe),m.height=Oe(Zn*pe),V.forEach(({_el:l,_show:d,_size:p,_pos:f,side:g})=>{if(l!=null)if(d){let w=g===3||g===0?p:0,x=g%2==1;Se(l,x?"left":"top",f-w),Se(l,x?"width":"height",p),Se(l,x?"top":"left",x?Ie:ve),Se(l,x?"height":"width",x?O:ne),Da(l,kr)}else $t(l,kr)}),oi=zr=Es=Ms=Ps=Cs=Rs=Ds=As=null,ft=1,Mo(!0),ve!=Lr||Ie!=Jn||ne!=tn||O!=Xn){Fr(!1);let l=ne/tn,d=O/Xn;if(it&&!er&&q.left>=0){q.left*=l,q.top*=d,Br&&hn(Br,Oe(q.left),0,ne,O),Wr&&hn(Wr,0,Oe(q.top),ne,O);for(let p=0;p<Mt.length;p++){let f=Mt[p];f!=null&&(Ur[p]*=l,Or[p]*=d,hn(f,Ot(Ur[p]),Ot(Or[p]),ne,O))}}if(ke.show&&!ni&&ke.left>=0&&ke.width>0){ke.left*=l,ke.width*=l,ke.top*=d,ke.height*=d;for(let p in Bs)Se(Yr,p,ke[p])}Lr=ve,Jn=Ie,tn=ne,Xn=O}je("setSize"),ti=!1}gn>0&&Zn>0&&(h.clearRect(0,0,m.width,m.height),je("drawClear"),R.forEach(l=>l()),je("draw")),ke.show&&ni&&(li(ke),ni=!1),it&&er&&(or(null,!0,!1),er=!1),oe.show&&oe.live&&At&&(Fs(),At=!1),c||(c=!0,r.status=1,je("ready")),To=!1,ai=!1}r.redraw=(l,d)=>{Nr=d||!1,l!==!1?Dn(k,M.min,M.max):Vr()};function Us(l,d){let p=E[l];if(p.from==null){if(Ze==0){let f=p.range(r,d.min,d.max,l);d.min=f[0],d.max=f[1]}if(d.min>d.max){let f=d.min;d.min=d.max,d.max=f}if(Ze>1&&d.min!=null&&d.max!=null&&d.max-d.min<1e-16)return;l==k&&p.distr==2&&Ze>0&&(d.min=Zt(d.min,e[0]),d.max=Zt(d.max,e[0]),d.min==d.max&&d.max++),j[l]=d,ks=!0,Vr()}}r.setScale=Us;let Os,zs,Br,Wr,xl,$l,jr,qr,kl,Tl,$e,Me,Rn=!1,Je=q.drag,Be=Je.x,We=Je.y;it&&(q.x&&(Os=Ut(Mf,$)),q.y&&(zs=Ut(Pf,$)),M.ori==0?(Br=Os,Wr=zs):(Br=zs,Wr=Os),$e=q.left,Me=q.top);let ke=r.select=Ne({show:!0,over:!0,left:0,width:0,top:0,height:0},t.select),Yr=ke.show?Ut(Af,ke.over?$:v):null;function li(l,d){if(ke.show){for(let p in l)ke[p]=l[p],p in Bs&&Se(Yr,p,l[p]);d!==!1&&je("setSelect")}}r.setSelect=li;function Tp(l){if(T[l].show)He&&Da(Pe[l],kr);else if(He&&$t(Pe[l],kr),it){let p=Ir?Mt[0]:Mt[l];p!=null&&hn(p,-10,-10,ne,O)}}function Dn(l,d,p){Us(l,{min:d,max:p})}function rn(l,d,p,f){d.focus!=null&&Pp(l),d.show!=null&&T.forEach((g,w)=>{w>0&&(l==w||l==null)&&(g.show=d.show,Tp(w),o==2?(Dn(g.facets[0].scale,null,null),Dn(g.facets[1].scale,null,null)):Dn(g.scale,null,null),Vr())}),p!==!1&&je("setSeries",l,d),f&&Po("setSeries",r,l,d)}r.setSeries=rn;function Sp(l,d){Ne(K[l],d)}function Ep(l,d){l.fill=se(l.fill||null),l.dir=ue(l.dir,-1),d=d??K.length,K.splice(d,0,l)}function Ap(l){l==null?K.length=0:K.splice(l,1)}r.addBand=Ep,r.setBand=Sp,r.delBand=Ap;function Mp(l,d){T[l].alpha=d,it&&Mt[l]!=null&&(Mt[l].style.opacity=d),He&&Pe[l]&&(Pe[l].style.opacity=d)}let yn,Ln,rr,Gr={focus:!0};function Pp(l){if(l!=rr){let d=l==null,p=nn.alpha!=1;T.forEach((f,g)=>{if(o==1||g>0){let w=d||g==0||g==l;f._focus=d?null:w,p&&Mp(g,w?1:nn.alpha)}}),rr=l,p&&Vr()}}He&&Hr&&st(gu,he,l=>{q._lock||(tr(l),rr!=null&&rn(null,Gr,!0,Le.setSeries))});function on(l,d,p){let f=E[d];p&&(l=l/pe-(f.ori==1?Ie:ve));let g=ne;f.ori==1&&(g=O,l=g-l),f.dir==-1&&(l=g-l);let w=f._min,x=f._max,S=l/g,P=w+(x-w)*S,N=f.distr;return N==3?fo(10,P):N==4?Yf(P,f.asinh):N==100?f.bwd(P):P}function Cp(l,d){let p=on(l,k,d);return Zt(p,e[0],Fe,Ve)}r.valToIdx=l=>Zt(l,e[0]),r.posToIdx=Cp,r.posToVal=on,r.valToPos=(l,d,p)=>E[d].ori==0?i(l,E[d],p?ht:ne,p?yt:0):s(l,E[d],p?Ft:O,p?Et:0),r.setCursor=(l,d,p)=>{$e=l.left,Me=l.top,or(null,d,p)};function Sl(l,d){Se(Yr,uo,ke.left=l),Se(Yr,Yo,ke.width=d)}function El(l,d){Se(Yr,"top",ke.top=l),Se(Yr,Go,ke.height=d)}let Eo=M.ori==0?Sl:El,Ao=M.ori==1?Sl:El;function Rp(){if(He&&oe.live)for(let l=o==2?1:0;l<T.length;l++){if(l==0&&St)continue;let d=oe.values[l],p=0;for(let f in d)en[l][p++].firstChild.nodeValue=d[f]}}function Fs(l,d){if(l!=null&&(l.idxs?l.idxs.forEach((p,f)=>{me[f]=p}):Zf(l.idx)||me.fill(l.idx),oe.idx=me[0]),He&&oe.live){for(let p=0;p<T.length;p++)(p>0||o==1&&!St)&&Dp(p,me[p]);Rp()}At=!1,d!==!1&&je("setLegend")}r.setLegend=Fs;function Dp(l,d){let p=T[l],f=l==0&&ee==2?Vt:e[l],g;St?g=p.values(r,l,d)??Pn:(g=p.value(r,d==null?null:f[d],l,d),g=g==null?Pn:{_:g}),oe.values[l]=g}function or(l,d,p){kl=$e,Tl=Me,[$e,Me]=q.move(r,$e,Me),q.left=$e,q.top=Me,it&&(Br&&hn(Br,Oe($e),0,ne,O),Wr&&hn(Wr,0,Oe(Me),ne,O));let f,g=Fe>Ve;yn=_e,Ln=null;let w=M.ori==0?ne:O,x=M.ori==1?ne:O;if($e<0||Ze==0||g){f=q.idx=null;for(let S=0;S<T.length;S++){let P=Mt[S];P!=null&&hn(P,-10,-10,ne,O)}Hr&&rn(null,Gr,!0,l==null&&Le.setSeries),oe.live&&(me.fill(f),At=!0)}else{let S,P,N;o==1&&(S=M.ori==0?$e:Me,P=on(S,k),f=q.idx=Zt(P,e[0],Fe,Ve),N=A(e[0][f],M,w,0));let H=-10,F=-10,X=0,de=0,ce=!0,ie="",Z="";for(let Y=o==2?1:0;Y<T.length;Y++){let Te=T[Y],Ce=me[Y],qe=Ce==null?null:o==1?e[Y][Ce]:e[Y][1][Ce],ge=q.dataIdx(r,Y,f,P),Re=ge==null?null:o==1?e[Y][ge]:e[Y][1][ge];if(At=At||Re!=qe||ge!=Ce,me[Y]=ge,Y>0&&Te.show){let _t=ge==null?-10:ge==f?N:A(o==1?e[0][ge]:e[Y][0][ge],M,w,0),at=Re==null?-10:B(Re,o==1?E[Te.scale]:E[Te.facets[1].scale],x,0);if(Hr&&Re!=null){let Pt=M.ori==1?$e:Me,Bt=ze(nn.dist(r,Y,ge,at,Pt));if(Bt<yn){let sn=nn.bias;if(sn!=0){let wt=on(Pt,Te.scale),Ct=Re>=0?1:-1,Wt=wt>=0?1:-1;Wt==Ct&&(Wt==1?sn==1?Re>=wt:Re<=wt:sn==1?Re<=wt:Re>=wt)&&(yn=Bt,Ln=Y)}else yn=Bt,Ln=Y}}if(At||Ir){let Pt,Bt;M.ori==0?(Pt=_t,Bt=at):(Pt=at,Bt=_t);let sn,wt,Ct,Wt,an,lt,bt=!0,ir=nt.bbox;if(ir!=null){bt=!1;let ct=ir(r,Y);Ct=ct.left,Wt=ct.top,sn=ct.width,wt=ct.height}else Ct=Pt,Wt=Bt,sn=wt=nt.size(r,Y);if(lt=nt.fill(r,Y),an=nt.stroke(r,Y),Ir)Y==Ln&&yn<=nn.prox&&(H=Ct,F=Wt,X=sn,de=wt,ce=bt,ie=lt,Z=an);else{let ct=Mt[Y];ct!=null&&(Ur[Y]=Ct,Or[Y]=Wt,$u(ct,sn,wt,bt),vu(ct,lt,an),hn(ct,Ot(Ct),Ot(Wt),ne,O))}}}}if(Ir){let Y=nn.prox,Te=rr==null?yn<=Y:yn>Y||Ln!=rr;if(At||Te){let Ce=Mt[0];Ce!=null&&(Ur[0]=H,Or[0]=F,$u(Ce,X,de,ce),vu(Ce,ie,Z),hn(Ce,Ot(H),Ot(F),ne,O))}}}if(ke.show&&Rn)if(l!=null){let[S,P]=Le.scales,[N,H]=Le.match,[F,X]=l.cursor.sync.scales,de=l.cursor.drag;if(Be=de._x,We=de._y,Be||We){let{left:ce,top:ie,width:Z,height:Y}=l.select,Te=l.scales[F].ori,Ce=l.posToVal,qe,ge,Re,_t,at,Pt=S!=null&&N(S,F),Bt=P!=null&&H(P,X);Pt&&Be?(Te==0?(qe=ce,ge=Z):(qe=ie,ge=Y),Re=E[S],_t=A(Ce(qe,F),Re,w,0),at=A(Ce(qe+ge,F),Re,w,0),Eo(Jt(_t,at),ze(at-_t))):Eo(0,w),Bt&&We?(Te==1?(qe=ce,ge=Z):(qe=ie,ge=Y),Re=E[P],_t=B(Ce(qe,X),Re,x,0),at=B(Ce(qe+ge,X),Re,x,0),Ao(Jt(_t,at),ze(at-_t))):Ao(0,x)}else Ws()}else{let S=ze(kl-xl),P=ze(Tl-$l);if(M.ori==1){let X=S;S=P,P=X}Be=Je.x&&S>=Je.dist,We=Je.y&&P>=Je.dist;let N=Je.uni;N!=null?Be&&We&&(Be=S>=N,We=P>=N,!Be&&!We&&(P>S?We=!0:Be=!0)):Je.x&&Je.y&&(Be||We)&&(Be=We=!0);let H,F;Be&&(M.ori==0?(H=jr,F=$e):(H=qr,F=Me),Eo(Jt(H,F),ze(F-H)),We||Ao(0,x)),We&&(M.ori==1?(H=jr,F=$e):(H=qr,F=Me),Ao(Jt(H,F),ze(F-H)),Be||Eo(0,w)),!Be&&!We&&(Eo(0,0),Ao(0,0))}if(Je._x=Be,Je._y=We,l==null){if(p){if(Ul!=null){let[S,P]=Le.scales;Le.values[0]=S!=null?on(M.ori==0?$e:Me,S):null,Le.values[1]=P!=null?on(M.ori==1?$e:Me,P):null}Po(Ta,r,$e,Me,ne,O,f)}if(Hr){let S=p&&Le.setSeries,P=nn.prox;rr==null?yn<=P&&rn(Ln,Gr,!0,S):yn>P?rn(null,Gr,!0,S):Ln!=rr&&rn(Ln,Gr,!0,S)}}At&&(oe.idx=f,Fs()),d!==!1&&je("setCursor")}let Nn=null;Object.defineProperty(r,"rect",{get(){return Nn==null&&Mo(!1),Nn}});function Mo(l=!1){l?Nn=null:(Nn=$.getBoundingClientRect(),je("syncRect",Nn))}function Al(l,d,p,f,g,w,x){q._lock||Rn&&l!=null&&l.movementX==0&&l.movementY==0||(Vs(l,d,p,f,g,w,x,!1,l!=null),l!=null?or(null,!0,!0):or(d,!0,!1))}function Vs(l,d,p,f,g,w,x,S,P){if(Nn==null&&Mo(!1),tr(l),l!=null)p=l.clientX-Nn.left,f=l.clientY-Nn.top;else{if(p<0||f<0){$e=-10,Me=-10;return}let[N,H]=Le.scales,F=d.cursor.sync,[X,de]=F.values,[ce,ie]=F.scales,[Z,Y]=Le.match,Te=d.axes[0].side%2==1,Ce=M.ori==0?ne:O,qe=M.ori==1?ne:O,ge=Te?w:g,Re=Te?g:w,_t=Te?f:p,at=Te?p:f;if(ce!=null?p=Z(N,ce)?a(X,E[N],Ce,0):-10:p=Ce*(_t/ge),ie!=null?f=Y(H,ie)?a(de,E[H],qe,0):-10:f=qe*(at/Re),M.ori==1){let Pt=p;p=f,f=Pt}}P&&(d==null||d.cursor.event.type==Ta)&&((p<=1||p>=ne-1)&&(p=xr(p,ne)),(f<=1||f>=O-1)&&(f=xr(f,O))),S?(xl=p,$l=f,[jr,qr]=q.move(r,p,f)):($e=p,Me=f)}let Bs={width:0,height:0,left:0,top:0};function Ws(){li(Bs,!1)}let Ml,Pl,Cl,Rl;function Dl(l,d,p,f,g,w,x){Rn=!0,Be=We=Je._x=Je._y=!1,Vs(l,d,p,f,g,w,x,!0,!1),l!=null&&(st(Sa,Ca,Ll,!1),Po(fu,r,jr,qr,ne,O,null));let{left:S,top:P,width:N,height:H}=ke;Ml=S,Pl=P,Cl=N,Rl=H}function Ll(l,d,p,f,g,w,x){Rn=Je._x=Je._y=!1,Vs(l,d,p,f,g,w,x,!1,!0);let{left:S,top:P,width:N,height:H}=ke,F=N>0||H>0,X=Ml!=S||Pl!=P||Cl!=N||Rl!=H;if(F&&X&&li(ke),Je.setScale&&F&&X){let de=S,ce=N,ie=P,Z=H;if(M.ori==1&&(de=P,ce=H,ie=S,Z=N),Be&&Dn(k,on(de,k),on(de+ce,k)),We)for(let Y in E){let Te=E[Y];Y!=k&&Te.from==null&&Te.min!=_e&&Dn(Y,on(ie+Z,Y),on(ie,Y))}Ws()}else q.lock&&(q._lock=!q._lock,or(d,!0,l!=null));l!=null&&(Dr(Sa,Ca),Po(Sa,r,$e,Me,ne,O,null))}function Lp(l,d,p,f,g,w,x){if(q._lock)return;tr(l);let S=Rn;if(Rn){let P=!0,N=!0,H=10,F,X;M.ori==0?(F=Be,X=We):(F=We,X=Be),F&&X&&(P=$e<=H||$e>=ne-H,N=Me<=H||Me>=O-H),F&&P&&($e=$e<jr?0:ne),X&&N&&(Me=Me<qr?0:O),or(null,!0,!0),Rn=!1}$e=-10,Me=-10,me.fill(null),or(null,!0,!0),S&&(Rn=S)}function Nl(l,d,p,f,g,w,x){q._lock||(tr(l),Ss(),Ws(),l!=null&&Po(yu,r,$e,Me,ne,O,null))}function Hl(){V.forEach(hg),Ts(r.width,r.height,!0)}Tr(ls,ho,Hl);let Kr={};Kr.mousedown=Dl,Kr.mousemove=Al,Kr.mouseup=Ll,Kr.dblclick=Nl,Kr.setSeries=(l,d,p,f)=>{let g=Le.match[2];p=g(r,d,p),p!=-1&&rn(p,f,!0,!1)},it&&(st(fu,$,Dl),st(Ta,$,Al),st(mu,$,l=>{tr(l),Mo(!1)}),st(gu,$,Lp),st(yu,$,Nl),Oa.add(r),r.syncRect=Mo);let ci=r.hooks=t.hooks||{};function je(l,d,p){Is?So.push([l,d,p]):l in ci&&ci[l].forEach(f=>{f.call(null,r,d,p)})}(t.plugins||[]).forEach(l=>{for(let d in l.hooks)ci[d]=(ci[d]||[]).concat(l.hooks[d])});let Il=(l,d,p)=>p,Le=Ne({key:null,setSeries:!1,filters:{pub:Au,sub:Au},scales:[k,T[1]?T[1].scale:null],match:[Mu,Mu,Il],values:[null,null]},q.sync);Le.match.length==2&&Le.match.push(Il),q.sync=Le;let Ul=Le.key,js=Td(Ul);function Po(l,d,p,f,g,w,x){Le.filters.pub(l,d,p,f,g,w,x)&&js.pub(l,d,p,f,g,w,x)}js.sub(r);function Np(l,d,p,f,g,w,x){Le.filters.sub(l,d,p,f,g,w,x)&&Kr[l](null,d,p,f,g,w,x)}r.pub=Np;function Hp(){js.unsub(r),Oa.delete(r),Qn.clear(),La(ls,ho,Hl),u.remove(),he?.remove(),je("destroy")}r.destroy=Hp;function qs(){je("init",t,e),fl(e||t.data,!1),j[k]?Us(k,j[k]):Ss(),ni=ke.show&&(ke.width>0||ke.height>0),er=At=!0,Ts(t.width,t.height)}return T.forEach(pl),V.forEach(fp),n?n instanceof HTMLElement?(n.appendChild(u),qs()):n(r,qs):qs(),r}Qe.assign=Ne;Qe.fmtNum=qa;Qe.rangeNum=cs;Qe.rangeLog=ps;Qe.rangeAsinh=Wa;Qe.orient=Er;Qe.pxRatio=pe;Qe.join=om;Qe.fmtDate=Ga,Qe.tzDate=mm;Qe.sync=Td;{Qe.addGap=Zm,Qe.clipGaps=ms;let t=Qe.paths={points:Cd};t.linear=Dd,t.stepped=eg,t.bars=tg,t.spline=rg}var Ar=3600,be=24*Ar,fg=3,Xo=t=>Date.parse(`${t.slice(0,19)}Z`)/1e3,dt=t=>Xo(`${t}T12:00:00`),En=t=>new Date(t*1e3).toISOString();function ws(t){let{times:e,lines:n,step:r}=t,o=[];return e.forEach((i,s)=>{if(n.every(({values:c})=>c[s]==null))return;let a=o.at(-1);a&&i-a.time>fg*r&&o.push({time:a.time+r}),o.push({time:i,row:s})}),{...t,times:o.map(({time:i})=>i),lines:n.map(i=>({...i,values:o.map(({row:s})=>i.values[s??-1]??null)}))}}function Id({times:t,step:e},n){return t.findIndex(r=>Math.abs(r-n)<=e/2)}var Ud=(t,e)=>t.map(n=>n===null?null:e(n));function tl(t){return t.flatMap((e,n)=>{let r=t[n+1];if(!r)return[e];let o=Rt(e.date,r.date);return Array.from({length:o},(i,s)=>{let a=u=>e[u]+(r[u]-e[u])*s/o;return{date:En(dt(e.date)+s*be).slice(0,10),cleanliness:a("cleanliness"),low:a("low"),high:a("high")}})})}function Od({days:t,forecast:e},n){let r=tl(e).filter(({date:s})=>s>(t.date.at(-1)??"")),o=t.date.map(()=>null),i=s=>[...o,...r.map(a=>a[s])];return ws({name:"cleanliness",title:`${n.text("cleanliness")}, %`,times:[...t.date,...r.map(({date:s})=>s)].map(dt),step:be,lines:[{values:t.cleanliness,colour:"primary",label:n.say("history.measured")},{values:t.high,colour:"primary",edge:"high"},{values:t.low,colour:"primary",edge:"low"},{values:i("cleanliness"),colour:"primary",label:n.text("chart.forecast"),dash:[2,4]},{values:i("high"),colour:"muted",edge:"high"},{values:i("low"),colour:"muted",edge:"low"}],write:s=>n.percent(s)})}function zd(t,e,n){let r="time"in t,o=s=>Ud(s,a=>n.degrees(a)),i=(s,a,c)=>({values:o(t[s]),colour:a,dash:c,label:n.say(`pipe.${e.application==="hot_water"?"hot_water":"heating"}.${s}`)});return ws({name:"temperatures",title:n.say(r?"history.hourly":"history.daily",{unit:n.temperatureUnit}),times:r?t.time.map(s=>Xo(s)+Ar/2):t.date.map(dt),step:r?Ar:be,lines:[i("hot_inlet","hot"),i("hot_outlet","hot",[5,3]),i("cold_outlet","cold"),i("cold_inlet","cold",[5,3]),{values:o(t.outdoor),colour:"muted",label:n.text("outdoors")}],write:s=>`${n.number(s,1)}°`})}function Fd({days:t},{gcal:e},n){let r={name:"load",times:t.date.map(dt),step:be},o=n.say("history.day_mean");if(t.duty.some(s=>s!==null)){let s=e?eo:1;return ws({...r,title:n.say("history.duty",{unit:n.text(e?"unit.gcal":"unit.power")}),lines:[{values:Ud(t.duty,a=>a/s),colour:"muted",label:o}],write:a=>n.duty(a*s,e)})}let i=t.cold_outlet.map((s,a)=>{let c=t.cold_inlet[a]??null;return s===null||c===null?null:n.degrees(s)-n.degrees(c)});return ws({...r,title:n.say("history.rise",{unit:n.temperatureUnit}),lines:[{values:i,colour:"muted",label:o}],write:s=>`${n.number(s,1)}°`})}function bs({days:t}){let e=[];return t.shortfall_cause.forEach((n,r)=>{if(!n)return;let o=dt(t.date[r])-be/2,i=e.at(-1);i?.cause===n&&i.span[1]===o?i.span[1]+=be:e.push({span:[o,o+be],cause:n})}),e}function Vd({days:t,forecast:e},{today:n,forecast:{due:r}}){let[o,i]=[dt(t.date[0]??n),dt(n)],s=r?dt(r)-i+3*be:1/0,a=i-o,c=Math.max(14*be,s<=Math.max(60*be,a)?s:a/5),u=Math.max(i,Math.min(i+c,dt(e.at(-1)?.date??n)));return[o-be/2,u+be/2]}var Mn={left:44,right:8},mg=be,Bd=6;function Gn(t,e,n,r){let o=Math.min(Math.max(e,mg),t[1]-t[0]),i=Math.min(Math.max(n-r*o,t[0]),t[1]-o);return[i,i+o]}var vs=class{constructor(e){this.port=e;this.pointers=new Map;this.start=[0,0];this.moved=!1}zoom(e,n=.5){let{view:r,whole:o}=this.port;this.port.show(Gn(o,(r[1]-r[0])*e,An(r,n),n))}handleEvent(e){e instanceof KeyboardEvent?this.key(e):e instanceof WheelEvent?this.wheel(e):e.type==="pointerdown"?this.down(e):e.type==="pointermove"?this.move(e):e.type!=="pointerleave"?this.up(e):e.pointerType==="mouse"&&this.port.point(void 0)}down(e){if(e.button)return;e.currentTarget.setPointerCapture(e.pointerId);let n=nl(e);this.moved=this.pointers.size>0,this.pointers.set(e.pointerId,{from:n,at:n}),this.restart(),this.port.point(An(this.start,n))}move(e){let{port:n,start:r}=this,o=nl(e),i=this.pointers.get(e.pointerId);if(!i)return n.point(An(n.view,o));if(i.at=o,this.moved||=Math.abs(o-i.from)*rl(e)>Bd,!this.moved)return;let s=r[1]-r[0],[a,c]=[...this.pointers.values()];if(a&&c){let u=Math.max(Math.abs(a.from-c.from),.02)/Math.max(Math.abs(a.at-c.at),.02);n.drag(void 0,!1),n.show(Gn(n.whole,s*u,An(r,(a.from+c.from)/2),(a.at+c.at)/2))}else this.marks(e)?n.drag(this.dragged(i),!1):n.show(Gn(n.whole,s,An(r,i.from),o));n.point(c?void 0:An(n.view,o))}up(e){let n=this.pointers.get(e.pointerId);if(!n)return;this.pointers.delete(e.pointerId);let r=e.type==="pointerup"&&!this.pointers.size&&this.marks(e),o=Math.abs(n.at-n.from)*rl(e)>Bd;this.port.drag(r&&o?this.dragged(n):void 0,!0),this.restart()}restart(){this.start=this.port.view;for(let e of this.pointers.values())e.from=e.at}marks({pointerType:e,shiftKey:n}){return this.port.selecting||e==="mouse"&&!n}dragged({from:e,at:n}){return[An(this.start,Math.min(e,n)),An(this.start,Math.max(e,n))]}wheel(e){!e.ctrlKey&&!e.metaKey||(e.preventDefault(),this.zoom(Math.exp(Math.min(Math.max(e.deltaY,-30),30)/100),nl(e)))}key(e){let{view:n,whole:r}=this.port,o={"+":.5,"=":.5,"-":2}[e.key],i={ArrowLeft:.25,ArrowRight:-.25}[e.key];e.ctrlKey||e.metaKey||e.altKey||!(o||i)||(e.preventDefault(),o?this.zoom(o):this.port.show(Gn(r,n[1]-n[0],n[0],i)),this.port.point(An(this.port.view,.5)))}},An=([t,e],n)=>t+n*(e-t),rl=({currentTarget:t})=>t.clientWidth-Mn.left-Mn.right;function nl(t){let{left:e}=t.currentTarget.getBoundingClientRect();return Math.min(Math.max((t.clientX-e-Mn.left)/rl(t),0),1)}var ol={cleanliness:220,temperatures:170,load:120},il=24,Mr={primary:"--primary-color",error:"--error-color",hot:"--hot",cold:"--cold",muted:"--secondary-text-color"},gg="11px Roboto, sans-serif";function vo(t,e,n=""){let r=document.createElement("canvas").getContext("2d");r.fillStyle="gray",r.fillStyle=getComputedStyle(t).getPropertyValue(e);let o=String(r.fillStyle);return o.startsWith("#")?o+n:o}function yg(t,e,n){if(t%be)return En(t).slice(11,16);if(e<28*be)return n.calendar(t*1e3,{day:"numeric",month:"short"});let r=new Date(t*1e3).getUTCMonth()===0;return n.calendar(t*1e3,r?{year:"numeric"}:{month:"short"})}function _g(t,{colour:e,dash:n,edge:r,values:o},i){if(r)return{stroke:"transparent",auto:!1,points:{show:!1}};let s=vo(t,Mr[e]),a=[...o.keys()].filter(c=>o[c]!==null&&o[c-1]==null&&o[c+1]==null);return{stroke:s,dash:n?.map(c=>c*devicePixelRatio),width:i.name==="cleanliness"?2:1.5,fill:i.name==="load"?vo(t,Mr[e],"26"):void 0,points:{show:!1,filter:()=>a,size:6,fill:s}}}function wg(t,e){return(n,r,o)=>{if(t==="load")return[0,(o||1)*1.1];if(t==="temperatures")return[(r??0)-3,(o??100)+3];let i=Math.floor(Math.min(r??100,e??100)/10-.8)*10;return[Math.max(i,0),Math.max(o??0,100)+4]}}function bg(t,e,n){let{ctx:r,bbox:o}=t,i=t.valToPos(e,"y",!0);r.save(),r.strokeStyle=n,r.lineWidth=devicePixelRatio,r.setLineDash([6*devicePixelRatio,3*devicePixelRatio]),r.stroke(new Path2D(`M${o.left} ${i}h${o.width}`)),r.restore()}function Wd(t,e,n,r,o){let{name:i,times:s,lines:a}=e,c={stroke:vo(t,Mr.muted),font:gg,gap:4,ticks:{show:!1},grid:{stroke:vo(t,"--divider-color"),width:1}},u=vo(t,Mr.error),m={width:t.clientWidth,height:ol[i],padding:[6,Mn.right,0,0],legend:{show:!1},cursor:{show:!1},select:{show:!1,left:0,top:0,width:0,height:0},tzDate:$=>Qe.tzDate(new Date($*1e3),"Etc/UTC"),scales:{x:{range:n},y:{range:wg(i,r)}},axes:[{...c,size:il,space:56,values:($,C,I,U,T)=>C.map(V=>yg(V,T,o))},{...c,size:Mn.left,space:28,values:($,C,I,U,T)=>C.map(V=>o.number(V,String(T).split(".")[1]?.length??0))}],series:[{},...a.map($=>_g(t,$,e))],bands:a.flatMap(({edge:$,colour:C},I)=>$==="high"?[{series:[I+1,I+2],fill:vo(t,Mr[C],"33")}]:[]),hooks:{draw:i==="cleanliness"&&r!==null?[$=>bg($,r,u)]:[]}},h=new Qe(m,[s,...a.map(({values:$})=>$)],t),[y,v]=n();return h.setScale("x",{min:y,max:v}),h}var sl={recorded:"▼",detected:"▽",changeover:"◆"};function jd(t,e){let n=jt({color:`var(${Mr[t]})`});return _`<span class="key ${e?"dashed":""}" style=${n}></span>`}var qd=(t,e)=>_`<span><span class="swatch shade ${t}"></span>${e}</span>`;function Yd(t,e,{limit:n},r,o){let i=r===void 0?-1:Id(t,r),s=t.lines.map(({label:c,colour:u,dash:m,values:h})=>{if(!c||h.every(v=>v===null))return b;let y=h[i]??null;return _`<span
      >${jd(u,!!m)}${c}
      <b>${y===null?"":t.write(y)}</b></span
    >`}),a=[];if(t.name==="cleanliness"){n!==null&&a.push(_`<span>${jd("error",!0)}${o.text("chart.limit")}</span>`);for(let c of new Set(e.log.map(u=>u.source)))a.push(_`<span>${sl[c]} ${o.say(`log.${c}`)}</span>`);e.baseline&&a.push(qd("good",o.say("history.baseline")))}else t.name==="temperatures"&&e.days.shortfall_cause.some(Boolean)&&a.push(qd("alarm",o.text("verdict.short")));return _`<div class="caption muted">
    <h3>${t.title}</h3>
    ${s}${a}
  </div>`}function Gd(t,e,n,r){let o=En(Math.floor(n/Ar)*Ar),i=o.slice(0,10),s=t.days.date.indexOf(i),a=s<0?tl(t.forecast).find(h=>h.date===i):void 0,{low:c=t.days.low[s],high:u=t.days.high[s]}=a??{},m=bs(t).find(({span:h})=>h[0]<=n&&n<h[1]);return[r.stamp(o,e.some(({step:h})=>h===Ar)),c!=null&&u!=null&&`${r.text("interval")}: ${r.percentRange(c,u)}`,...t.log.filter(({time:h})=>h.startsWith(i)).map(({source:h})=>r.say(`log.${h}`)),m&&r.text(`verdict.short_${m.cause}`)].filter(Boolean).join(" · ")}var Kd='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var Qd=[gi(Kd),J`
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 4px 0;
    }
    header h2 {
      flex: 1000 1 auto;
    }
    header .choices {
      flex: 1 0 280px;
    }
    .plots {
      margin-inline: -8px;
      touch-action: pan-y;
      user-select: none;
      cursor: crosshair;
    }
    .plots:focus:not(:focus-visible) {
      outline: none;
    }
    .plots form {
      margin: 8px;
      cursor: auto;
    }
    .caption {
      display: flex;
      flex-wrap: wrap;
      gap: 0 6px;
      margin: 6px 8px 0;
    }
    .caption h3 {
      flex: 1 0 100%;
      color: var(--primary-text-color);
      font-size: 13px;
      line-height: 20px;
    }
    .caption b {
      display: inline-block;
      min-width: 2.8em;
      color: var(--primary-text-color);
      font-weight: 500;
    }
    .key {
      display: inline-block;
      width: 14px;
      margin-inline-end: 4px;
      border-top: 2px solid;
      vertical-align: middle;
    }
    .key.dashed {
      border-top-style: dashed;
    }
    /* The hint keeps its room, or the plots would jump under the finger. */
    .when {
      display: grid;
      margin-bottom: -10px;
    }
    .when p {
      grid-area: 1 / 1;
    }
    .covered {
      visibility: hidden;
    }
    .readout {
      color: var(--primary-text-color);
    }
    .frame {
      position: relative;
      overflow: hidden;
    }
    .marks {
      position: absolute;
      inset: 0 ${Mn.right}px ${il}px ${Mn.left}px;
      overflow: hidden;
      pointer-events: none;
    }
    .marks > * {
      position: absolute;
      top: 0;
      bottom: 0;
    }
    .cursor {
      border-left: 1px solid var(--primary-text-color);
    }
    .event {
      border-left: 1px solid;
      color: var(--success-color, #43a047);
      font-size: 12px;
      line-height: 12px;
      text-indent: -6px;
    }
    .event.changeover {
      color: var(--secondary-text-color);
    }
    .shade {
      background: color-mix(in srgb, var(--tone) 18%, transparent);
    }
    .swatch {
      display: inline-block;
      width: 14px;
      height: 10px;
      margin-inline-end: 4px;
    }
    footer {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }
    footer p {
      flex: 1 1 240px;
    }
  `];var xs={week:7*be,month:30*be,year:365*be,all:1/0},al=21*be,xg=250,$g=([t,e])=>[dt(t)-be/2,dt(e)+be/2],Xt=class extends Yt{constructor(){super(...arguments);this.tables=[];this.drawnFrom=[];this.gestures=new vs(this);this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.resize()))}get status(){return this.exchanger.status}get whole(){return Vd(this.past,this.status)}get view(){let{zoomed:n,whole:r}=this;return n?Gn(r,n[1]-n[0],n[0],0):r}get selecting(){return!!this.draft}show(n){let[r,o]=this.whole;this.zoomed=n[1]-n[0]<o-r-1?n:void 0}point(n){this.cursor=n}drag(n,r){if(this.dragged=r?void 0:n,!r||!n)return;let o=i=>En(Math.min(i,dt(this.status.today))).slice(0,10);this.draft?this.draft=[o(n[0]),o(n[1])]:this.show(Gn(this.whole,n[1]-n[0],(n[0]+n[1])/2,.5))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect(),clearTimeout(this.timer),this.erase()}willUpdate(){let{past:n,locale:r,status:o,hours:i}=this;if(!n)return;let s=i&&this.isClose()&&this.isCovered(i.span)?i.columns:void 0,a=[n,r,s,o.gcal,o.limit];if(a.every((u,m)=>u===this.drawnFrom[m]))return;this.drawnFrom=a,this.erase();let c=[Od(n,r),zd(s??n.days,o,r),Fd(n,o,r)];this.tables=c.filter(({name:u,times:m})=>(u==="temperatures"?n.days.date:m).length)}updated(n){if(!this.past||!this.isConnected)return;let[r,o]=this.view;if(n.has("zoomed"))for(let i of this.plots??[])i.setScale("x",{min:r,max:o});this.plots??=[...this.renderRoot.querySelectorAll(".canvas")].map((i,s)=>Wd(i,this.tables[s],()=>this.view,this.status.limit,this.locale)),(n.has("zoomed")||n.has("past"))&&(clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.loadHours()},xg))}isClose(){let[n,r]=this.view;return Math.min(r,dt(this.status.today))-n<=al}isCovered([n,r]){return n<=this.view[0]&&this.view[1]<=r}async loadHours(){let{past:n,hours:r}=this;if(!n||!this.isClose()||r?.past===n&&this.isCovered(r.span))return;let o=[this.view[0]-al,this.view[1]+al],i={start:o[0]-be,end:o[1]+be},s=await this.ask("hours",i).catch(()=>{});s&&(this.hours={span:o,past:n,columns:s})}erase(){for(let n of this.plots??[])n.destroy();this.plots=void 0}resize(){for(let n of this.plots??[]){let r=n.root.parentElement.clientWidth;r&&r!==n.width&&n.setSize({width:r,height:n.height})}}render(){let{locale:n,past:r,gestures:o}=this,i=_`<h2>${n.say("history.title")}</h2>`;if(!r||!this.tables.length){let u=r?n.say("history.empty"):n.text("card.loading");return _`<section class="card">
        ${i}
        <p>${u}</p>
      </section>`}let{cursor:s,draft:a}=this,c=s===void 0||a?"":Gd(r,this.tables,s,n);return _`<section class="card">
      <header>${i} ${this.zoomButtons()}</header>
      <div class="muted when">
        <p class=${c?"covered":""}>
          ${n.say(this.draft?"baseline.drag":"history.gestures")}
        </p>
        <p class="readout" aria-live="polite">${c}</p>
      </div>
      <div
        class="plots"
        role="group"
        tabindex="0"
        aria-label=${n.say("history.label",{start:n.stamp(En(this.view[0])),end:n.stamp(En(this.view[1]-1))})}
        @pointerdown=${o}
        @pointermove=${o}
        @pointerup=${o}
        @pointercancel=${o}
        @pointerleave=${o}
        @wheel=${o}
        @keydown=${o}
        @dblclick=${()=>this.zoomed=void 0}
      >
        ${this.tables.map((u,m)=>_`${Yd(u,r,this.status,this.cursor,n)}
              <div class="frame">
                <div class="canvas" style=${jt({height:`${ol[u.name]}px`})}></div>
                <div class="marks">${this.marks(u,r)}</div>
              </div>
              ${m===0&&this.draft?this.baselineForm(this.draft):b}`)}
      </div>
      ${this.draft?b:this.baselineButtons(r.baseline)}
    </section>`}zoomButtons(){let{locale:n,view:r,whole:o,zoomed:i}=this,s=Object.keys(xs),a=s.filter(h=>h==="all"||xs[h]<o[1]-o[0]),c=i?s.find(h=>Math.abs(xs[h]-r[1]+r[0])<1):"all",u=dt(this.status.today)+be/2,m=(h,y,v)=>_`<button
        class="icon"
        title=${y}
        aria-label=${y}
        @click=${()=>this.gestures.zoom(v)}
      >
        <ha-icon .icon=${h}></ha-icon>
      </button>`;return _`${m("mdi:magnify-minus-outline",n.say("history.zoom_out"),2)}
    ${m("mdi:magnify-plus-outline",n.say("history.zoom_in"),.5)}
    ${a.length>1?In(a,c,h=>n.say(`history.${h}`),h=>this.show(Gn(o,xs[h],u,1))):b}`}marks({name:n},r){let[o,i]=this.view,s=(u,[m,h],y="")=>{if(h<o||m>i)return b;let v=C=>`${100*C/(i-o)}%`,$={left:v(m-o),width:v(h-m)};return _`<span class=${u} style=${jt($)}>${y}</span>`},a=this.draft??r.baseline,c=n==="cleanliness";return[c&&a?.every(Boolean)?s("shade good",$g(a)):b,n==="temperatures"?bs(r).map(({span:u})=>s("shade alarm",u)):b,r.log.map(({source:u,time:m})=>s(`event ${u}`,[Xo(m),Xo(m)],c?sl[u]:"")),this.dragged?s("shade neutral",this.dragged):b,this.cursor===void 0?b:s("cursor",[this.cursor,this.cursor])]}baselineButtons(n){let{locale:r}=this;return!this.exchanger.may_control||this.tables[0]?.name!=="cleanliness"?b:_`${tt(this.error)}
      <footer>
        <p class="muted">${r.say("baseline.about")}</p>
        ${n?_`<button
                class="action plain"
                ?disabled=${this.busy}
                @click=${()=>this.choose(null)}
              >
                ${r.say("baseline.clear")}
              </button>`:b}
        <button class="action" @click=${this.begin}>${r.say("baseline.choose")}</button>
      </footer>`}async begin(){this.draft=this.past?.baseline??["",""],await this.updateComplete,this.scrollIntoView({behavior:"smooth"})}baselineForm(n){let{locale:r}=this,o=a=>a.stopPropagation(),i=a=>rt(r.say(a?"period.end":"period.start"),_`<input
          type="date"
          required
          max=${this.status.today}
          .value=${n[a]}
          @change=${c=>this.draft=a?[n[0],Wn(c)]:[Wn(c),n[1]]}
        />`);return _`<form @submit=${a=>{a.preventDefault(),this.choose(n)}} @pointerdown=${o} @keydown=${o} @dblclick=${o}>
      <div class="fields">${i(0)} ${i(1)}</div>
      ${tt(this.error)}
      <div class="buttons">
        <button
          type="button"
          class="action plain"
          @click=${()=>this.draft=this.error=void 0}
        >
          ${r.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>
          ${r.say("baseline.confirm")}
        </button>
      </div>
    </form>`}choose(n,r=!0){let{locale:o}=this,i=this.past.baseline;return this.attempt(async()=>{await this.ask("choose_baseline",{period:n}),this.draft=void 0;let s={text:o.text("undo"),action:()=>{this.choose(i,!1)}};r&&hr(o.say("baseline.done"),s)})}};Xt.styles=[ot,Qd],D([re({attribute:!1})],Xt.prototype,"past",2),D([te()],Xt.prototype,"zoomed",2),D([te()],Xt.prototype,"cursor",2),D([te()],Xt.prototype,"dragged",2),D([te()],Xt.prototype,"draft",2),D([te()],Xt.prototype,"hours",2);var ll="unit:",Zd={date_order:["day_first","month_first"],decimal_mark:["comma","point"]};function Jd({headers:t,rows:e},n){return _`<div
    class="sample"
    tabindex="0"
    role="region"
    aria-label=${n.say("import.sample")}
  >
    <table>
      <tr>
        ${t.map(r=>_`<th>${r}</th>`)}
      </tr>
      ${e.map(r=>_`<tr>
            ${r.map(o=>_`<td>${o}</td>`)}
          </tr>`)}
    </table>
  </div>`}function Xd(t,e,n){let r=(o,i,s=!1)=>{let a=i.map(({label:c,example:u})=>[c,[c,u.slice(0,25)].filter(Boolean).join(" · ")]);return!s&&o!=="date"&&a.unshift(["",n.say("import.no_column")]),rt(e(o),_`<select name=${o} ?multiple=${s}>
        ${dn(a,[t.guesses[o]??[]].flat())}
      </select>`)};return _`<div class="pair columns">
    ${r("date",t.time_columns)} ${r("hour",t.time_columns)}
    ${t.inputs.map(({key:o,multiple:i})=>r(o,t.columns,i))}
  </div>`}function ep({inputs:t},e,n){let r=["",n.say("import.auto")],o=(i,s,a)=>rt(s,_`<select name=${i}>
        ${dn([r,...a])}
      </select>`);return _`<div class="pair columns">
    ${rt(n.say("import.time_zone"),_`<input name="time_zone" placeholder=${r[1]} autocomplete="off" />`)}
    ${["date_order","decimal_mark"].map(i=>o(i,n.say(`import.${i}`),Zd[i].map(s=>[s,n.say(`import.${s}`)])))}
    ${t.map(({key:i,units:s})=>s.length?o(ll+i,n.say("import.unit",{input:e(i)}),s.map(a=>[a,a])):b)}
  </div>`}function tp({inputs:t,sheet:e},n){let r={date:n.get("date"),hour:n.get("hour")},o={};for(let{key:s,multiple:a}of t){let c=n.getAll(s);r[s]=a&&c.length?c:c[0]??"",n.get(ll+s)&&(o[s]=n.get(ll+s))}let i=["time_zone",...Object.keys(Zd)].map(s=>[s,n.get(s).trim()]).filter(([,s])=>s);return{sheet:e??void 0,columns:r,units:o,...Object.fromEntries(i)}}var kg=".csv,.tsv,.txt,.log,.xlsx,.xlsm,.xls,.gz",np=100,fn=class extends Yt{constructor(){super(...arguments);this.hovering=!1;this.fileName="";this.localize=()=>""}disconnectedCallback(){super.disconnectedCallback(),this.release()}render(){let{locale:n,preview:r,imported:o}=this;return _`<section class="card">
      <h2>${n.say("import.title")}</h2>
      ${o?this.summary(o):b}
      ${r?wr(r,this.form(r)):[this.target(),this.state(),this.undoer()]}
    </section>`}target(){let{locale:n}=this,r=s=>a=>{a.preventDefault(),this.hovering=s},o=s=>{r(!1)(s),this.open(s.dataTransfer?.files[0])},i=({target:s})=>{let a=s;this.open(a.files?.[0]),a.value=""};return _`<label
      class="target ${this.hovering?"hovering":""}"
      @dragover=${r(!0)}
      @dragleave=${r(!1)}
      @drop=${o}
    >
      <ha-icon icon="mdi:tray-arrow-up"></ha-icon>
      <b>${n.say("import.pick")}</b>
      <span class="muted">${n.say("import.about")}</span>
      <input type="file" accept=${kg} ?disabled=${this.busy} @change=${i} />
    </label>`}state(){let n=this.locale.say(this.progress===void 0?"import.wait":"import.running");return this.busy?_`<p role="status">${n}</p>
      <progress max="100" value=${this.progress??b} aria-label=${n}></progress>`:tt(this.error)}form(n){let{locale:r}=this,o=s=>this.label("log_columns",s),i=n.sheets.map(s=>[s,s]);return _`<form @submit=${this.run}>
      <h3>${this.fileName}</h3>
      ${i.length>1?rt(r.say("import.sheet"),_`<select
                ?disabled=${this.busy}
                @change=${s=>this.attempt(()=>this.look(Wn(s)))}
              >
                ${dn(i,[n.sheet??""])}
              </select>`):b}
      ${Jd(n,r)}
      <p>${r.say("import.check")}</p>
      ${Xd(n,o,r)}
      <details ?open=${!!this.error}>
        <summary>${r.say("import.format")}</summary>
        ${ep(n,o,r)}
      </details>
      ${this.state()}
      <div class="buttons">
        <button type="button" class="action plain" ?disabled=${this.busy} @click=${this.release}>
          ${r.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>${r.say("import.start")}</button>
      </div>
    </form>`}summary(n){let{locale:r}=this,o=s=>r.stamp(Ei(new Date(s),this.hass.config.time_zone)),i=n.steady_hours>0||n.added_to_known;return _`${yr({tone:i?"good":"warning",icon:i?"mdi:check-circle":"mdi:alert",headline:r.say("import.done"),detail:i?`${o(n.start)} – ${o(n.end)}`:r.say("import.unsteady")})}
      ${Ji([[r.say("import.rows"),r.say("import.share",{used:r.number(n.rows_used),read:r.number(n.rows_read)})],[r.say("import.steady_hours"),r.say("import.share",{used:r.number(n.steady_hours),read:r.number(n.hours)})],...Object.entries(n.skipped).map(([s,a])=>[r.say("import.skipped",{reason:this.label("log_skipped",s)}),r.number(a)])])}
      <a class="action filled" href="${Ke}/${this.exchanger.config_entry_id}"
        >${r.say("import.see")}</a
      >`}undoer(){let{locale:n}=this;if(!this.past?.can_undo_import)return b;let r=()=>confirm(n.say("import.undo_question"))&&this.attempt(async()=>{await this.ask("undo_import"),this.imported=void 0,hr(n.say("import.undone"))});return _`<button class="action" ?disabled=${this.busy} @click=${r}>
      <ha-icon icon="mdi:undo"></ha-icon>${n.say("import.undo")}
    </button>`}label(n,r){return this.localize(`component.${ye}.options.step.${n}.data.${r}`)||r}async open(n){if(!(!n||this.busy)){if(this.release(),this.imported=void 0,this.fileName=n.name,n.size>np*2**20){this.error=this.locale.say("import.too_large",{limit:String(np)});return}await this.attempt(async()=>{this.localize=await this.hass.loadBackendTranslation("options",ye),await this.send(n),this.isConnected?await this.look():this.release()})}}async send(n){let r=new FormData;r.append("file",n,"log");let o=await this.hass.fetchWithAuth("/api/file_upload",{method:"POST",body:r});if(!o.ok)throw{code:o.status,message:this.locale.say("import.refused")};let{file_id:i}=await o.json(),s=0,a=await this.hass.connection.subscribeMessage(({upload:c,progress:u})=>{s=c??s,this.progress!==void 0&&(this.progress=u)},{type:`${ye}/open_log`,device_id:this.exchanger.device_id,file_id:i},{resubscribe:!1});this.upload={id:s,close:a}}async look(n){this.preview=await this.ask("preview_log",{upload:this.upload?.id,sheet:n})}async run(n){n.preventDefault();let r=tp(this.preview,new FormData(n.target));this.progress=0,await this.attempt(async()=>{this.imported=await this.ask("import_log",{upload:this.upload?.id,...r}),this.release()}),this.progress=void 0}release(){this.upload?.close().catch(()=>{}),this.upload=this.preview=this.error=void 0}};fn.styles=[ot,J`
      .target {
        position: relative;
        display: grid;
        justify-items: center;
        gap: 8px;
        padding: 28px 16px;
        border: 2px dashed var(--outline-hover-color, var(--divider-color));
        border-radius: 12px;
        text-align: center;
        cursor: pointer;
        --mdc-icon-size: 36px;
      }
      .target:is(:hover, :focus-within, .hovering) {
        border-color: var(--primary-color);
      }
      .target input {
        position: absolute;
        width: 1px;
        opacity: 0;
      }
      .columns {
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 260px), 1fr));
        align-items: end;
      }
      .field select[multiple] {
        height: 110px;
      }
      .sample {
        overflow-x: auto;
        border: 1px solid var(--divider-color);
        border-radius: 8px;
      }
      table {
        min-width: 100%;
        border-collapse: collapse;
        font-size: 12px;
      }
      th,
      td {
        padding: 2px 8px;
        text-align: start;
        white-space: nowrap;
      }
      th {
        background: var(--track);
        font-weight: 500;
      }
    `],D([re({attribute:!1})],fn.prototype,"past",2),D([te()],fn.prototype,"preview",2),D([te()],fn.prototype,"imported",2),D([te()],fn.prototype,"progress",2),D([te()],fn.prototype,"hovering",2);var cl={recorded:"mdi:broom",detected:"mdi:radar",changeover:"mdi:swap-horizontal"},Pr=class extends Yt{render(){let{locale:e,exchanger:n}=this,r=this.past?.log;return _`<section class="card">
      <h2>${e.say("log.title")}</h2>
      ${n.may_control?_`<div class="buttons">
              <button class="action filled wide" @click=${()=>this.dialog.open("cleaning")}>
                <ha-icon icon=${cl.recorded}></ha-icon>${e.text("cleaning.button")}
              </button>
              <button class="action wide" @click=${()=>this.dialog.open("changeover")}>
                <ha-icon icon=${cl.changeover}></ha-icon>${e.say("log.add_changeover")}
              </button>
            </div>`:_`<p class="muted">${e.say("read_only")}</p>`}
      ${r?.length?_`<ul>
              ${[...r].reverse().map(o=>this.line(o))}
            </ul>`:_`<p>${r?e.say("log.empty"):e.text("card.loading")}</p>`}
      <heat-exchanger-log-dialog
        .hass=${this.hass}
        .locale=${e}
        .exchanger=${n}
      ></heat-exchanger-log-dialog>
    </section>`}line(e){let{locale:n}=this,{source:r,method:o,note:i}=e,s=[o?n.text(`cleaning.${o}`):n.say(`log.${r}`),e.new_gaskets&&n.text("cleaning.new_gaskets")],a=(c,u,m)=>_`<button class="icon" title=${u} aria-label=${u} @click=${m}>
        <ha-icon .icon=${c}></ha-icon>
      </button>`;return _`<li>
      <ha-icon class="kind" icon=${cl[r]}></ha-icon>
      <div>
        <h3>${n.stamp(e.time,!0)}</h3>
        <p>${s.filter(Boolean).join(" · ")}</p>
        ${i?_`<p class="note">${i}</p>`:b}
        <p class="muted">${this.result(e)}</p>
      </div>
      ${this.exchanger.may_control?[a("mdi:pencil-outline",n.say("log.correct"),()=>this.dialog.open(r==="changeover"?r:"cleaning",e)),a("mdi:delete-outline",n.say("log.delete"),()=>new Vn(this.hass,n,this.exchanger.device_id).amendNow(Zi(e),n.text("log.deleted")))]:b}
    </li>`}result({source:e,before:n=null,after:r=null}){let{locale:o}=this;return e==="changeover"?"":r===null?o.say("log.unmeasured"):o.say("log.result",{before:o.percent(n),after:o.percent(r)})}};Pr.styles=[ot,J`
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        align-items: center;
        padding: 10px 0;
        border-top: 1px solid var(--divider-color);
      }
      li > div {
        flex: 1;
      }
      .kind {
        margin-inline-end: 12px;
      }
      .kind,
      .icon {
        color: var(--secondary-text-color);
      }
      .note {
        font-style: italic;
      }
    `],D([re({attribute:!1})],Pr.prototype,"past",2),D([bn("heat-exchanger-log-dialog")],Pr.prototype,"dialog",2);var Tg=["","work_order","acceptance","shortfall"],xo=class extends Yt{render(){let{locale:e,links:n}=this,r=Tg.map(o=>[o,e.say(`report.${o||"auto"}`)]);return _`<form class="card" @submit=${this.create} @input=${()=>this.links=void 0}>
      <h2>${e.text("report.title")}</h2>
      <p>${e.say("report.about")}</p>
      ${rt(e.say("report.kind"),_`<select name="kind">
          ${dn(r)}
        </select>`)}
      <div class="fields">
        ${rt(e.say("period.start"),_`<input type="date" name="start" />`)}
        ${rt(e.say("period.end"),_`<input type="date" name="end" />`)}
      </div>
      <p class="muted">${e.say("report.period")}</p>
      ${tt(this.error)} ${n?ga(n,e):b}
      <button class="action ${n?"plain":"filled"}" ?disabled=${this.busy}>
        ${e.say(n?"report.again":"report.create")}
      </button>
    </form>`}create(e){e.preventDefault();let n=[...new FormData(e.target)].filter(([,r])=>r);return this.attempt(async()=>{this.links=await to(this.hass,"create_report",{config_entry_id:this.exchanger.config_entry_id,language:this.locale.language,...Object.fromEntries(n)})})}};xo.styles=ot,D([te()],xo.prototype,"links",2);var rp={"nav.menu":"Sidebar","nav.back":"All exchangers","nav.fleet":"Exchangers","nav.calculators":"Calculators","nav.help":"Help","nav.settings":"Settings","tab.state":"State","tab.log":"Log","tab.import":"Import","tab.report":"Report",retry:"Try again",read_only:"Your user may look at this exchanger, but not change it.","period.start":"From","period.end":"To","fleet.add":"Add an exchanger","fleet.none":"No exchangers to show","fleet.none_help":"None is set up, or your user may not see them.","fleet.missing":"Heat exchanger not found","fleet.missing_help":"It was deleted, or your user may not see it.","history.title":"History","history.empty":"The chart starts after the first hour of running. An imported log fills in the past.","history.label":"History from {start} to {end}. Zoom with + and −, move with the arrow keys.","history.gestures":"Point at the chart to read it. To zoom, pinch it or drag the mouse across it.","history.week":"Week","history.month":"Month","history.year":"Year","history.all":"All","history.zoom_in":"Zoom in","history.zoom_out":"Zoom out","history.measured":"Measured","history.daily":"Temperatures by day, {unit}","history.hourly":"Temperatures by hour, {unit}","history.duty":"Load, {unit}","history.rise":"Load, as the secondary side's rise, {unit}","history.day_mean":"Day's mean","history.baseline":"Baseline","pipe.heating.hot_inlet":"T1","pipe.heating.hot_outlet":"T2","pipe.heating.cold_inlet":"T21","pipe.heating.cold_outlet":"T11","pipe.hot_water.hot_inlet":"T1","pipe.hot_water.hot_outlet":"T2","pipe.hot_water.cold_inlet":"Inlet","pipe.hot_water.cold_outlet":"T3","baseline.about":"If you know when it was clean, make those days the baseline: they then count as 100%.","baseline.choose":"Choose the baseline","baseline.clear":"Back to automatic","baseline.drag":"Drag across the days on which it was clean, or enter their dates.","baseline.confirm":"Count as clean","baseline.done":"Baseline changed","log.title":"Cleaning log","log.empty":"Nothing is recorded yet.","log.add_changeover":"Change to standby","log.recorded":"Cleaning","log.detected":"Cleaning seen in the readings","log.changeover":"Change to the standby unit","log.correct":"Correct","log.delete":"Delete","log.result":"Cleanliness: {before} → {after}","log.unmeasured":"The result has not been measured.","import.title":"Import a log","import.pick":"Choose a file, or drop it here","import.about":"A heat meter's or a controller's archive as CSV, XLSX or XLS, with a row for each hour or more often. You see it before anything is changed.","import.too_large":"The file holds more than {limit} MB. Split it by period.","import.refused":"Home Assistant did not take the file. Check the connection and the free disk space.","import.wait":"Please wait…","import.running":"Importing…","import.sheet":"Sheet","import.sample":"The file's first rows","import.check":"Check that each input has the right column. Only inputs that have a sensor in the settings are offered.","import.no_column":"Not in the file","import.format":"Units, dates and time zone","import.auto":"Automatic","import.time_zone":"Time zone, such as Europe/Kyiv or UTC+2","import.date_order":"Date order","import.day_first":"Day first (31/01/2026)","import.month_first":"Month first (01/31/2026)","import.decimal_mark":"Decimal mark","import.comma":"Comma (1,5)","import.point":"Point (1.5)","import.unit":"{input}: unit","import.start":"Import","import.done":"Log imported","import.unsteady":"It has no steady running, so it says nothing about fouling. Check the columns.","import.rows":"Rows used","import.steady_hours":"Hours of steady running","import.share":"{used} of {read}","import.skipped":"Skipped: {reason}","import.see":"See the result","import.undo":"Undo the last import","import.undo_question":"Take the last imported file out of the history?","import.undone":"Import undone","report.about":"A page to print and sign, with the verdict, the chart and the log; and the daily history for a spreadsheet.","report.kind":"Document","report.auto":"Whichever fits now","report.work_order":"Work order","report.acceptance":"Acceptance of a cleaning","report.period":"Without dates, the report covers the last year.","report.create":"Prepare the report","report.again":"Prepare it again","report.shortfall":"Record of supply below its setpoint","trust.title":"How far to trust this","trust.estimate":"The estimate","trust.interval":"The true cleanliness is 95% likely to be within {range}.","trust.no_estimate":"There is none yet.","trust.baseline":"What counts as 100%","trust.period":"It was taken from {start} to {end}.","trust.start_unknown":"Nothing shows that it was clean then, so it may be dirtier than it looks. The interval allows for that.","trust.k_assumed":"The clean k is assumed to be {k} W/(m²·K), as is usual for the type.","trust.flows":"The flows","trust.flow_meter":"Measured by a meter.","trust.flow_steady_pump":"No meter: the secondary pump is taken to run steadily.","trust.flow_radiators":"No meter: inferred from how the radiators give off heat.","trust.flow_circulation":"No meter: inferred from how the circulation mixes with the cold water.","trust.flow_none":"Not known, so the figure is not corrected for load and moves with it.","trust.learning":"Learning","trust.learned":"{done} done. It goes on while the exchanger runs steadily.","trust.additions":"What would narrow it most","trust.bypass":"While the T2 probe is beyond the bypass, all that is known is that the cleanliness is at least {value}.","addition.clean_start":"A known clean state. Record the next cleaning, or say in the settings that it was clean at the start.","addition.datasheet":"The datasheet. Enter its four temperatures and its duty in the settings.","addition.meter":"A heat meter or a flow meter on either side. Choose it in the settings.","addition.probes":"Better probes. Compare them with each other on one pipe, then fix them tightly and insulate them.","addition.colder_weather":"A higher load. There is nothing to do but wait for it.","calculator.analyze":"Test run","calculator.rate":"Rating","calculator.size":"Sizing","calculator.two_stage":"Two stages","calculator.compare":"Trial","calculator.economics":"Costs","calculator.analyze_about":"How fouled is it? Enter four temperatures taken at one time in steady running, and the duty or the flow if you know one.","calculator.rate_about":"What does it deliver, and what would help most? Enter the primary flow, or the supply that you need.","calculator.size_about":"What should be ordered? Enter what it must still deliver when fouled.","calculator.two_stage_about":"How much network water does a two-stage hot-water heater need? The mixed and series schemes need the heating's return and flow.","calculator.compare_about":"Does a treatment slow the fouling? Enter the day it began, or choose an untreated exchanger. Each side needs four weeks of running.","calculator.economics_about":"What does fouling cost, and how often does cleaning pay? Enter the prices that you know.","calculator.exchanger":"Exchanger","calculator.no_exchanger":"None: I will enter the figures","calculator.same_exchanger":"The same one","calculator.datasheet":"Datasheet, if it is not in the settings","calculator.money":"What it costs","calculator.losses":"Losses, if they are not measured","calculator.optional":"optional","calculator.calculate":"Calculate","calculator.missing":"{field}: enter a value.","calculator.not_a_number":"{field}: enter a number such as 1500 or 0.35, with no mark for thousands.","stages.mixed":"Mixed","stages.parallel":"Parallel","stages.series":"Series","unit.resistance":"m²·K/kW","unit.rate":"m²·K/kW a month","unit.k":"W/(m²·K)","unit.area":"m²","unit.pressure":"kPa","unit.days":"days","unit.mwh":"MWh","unit.gcal":"Gcal","field.hot_inlet":"Primary supply T1","field.hot_outlet":"Primary return T2","field.cold_inlet":"Secondary return T21","field.cold_outlet":"Secondary supply T11","field.wanted_outlet":"T11 needed","field.heat_power":"Duty","field.hot_flow":"Primary flow","field.cold_flow":"Secondary flow","field.area":"Area","field.cleanliness":"Cleanliness","field.fouling_resistance":"Fouling resistance","field.allowance":"Fouling to allow for","field.k":"Heat transfer coefficient k","field.clean_k":"k when clean","field.fouled_k":"k when fouled","field.lmtd":"Log-mean temperature difference","field.phi":"Φ","field.phi_ratio":"Φ/Φ₀","field.boundary_outdoor_temperature":"Copes with cold down to","field.hot_pressure_drop":"Primary pressure drop","field.cold_pressure_drop":"Secondary pressure drop","field.order_area":"Area to order","field.order_hot_outlet":"T2 to put in the order","field.order_cold_outlet":"T11 to put in the order","field.order_power":"Duty to put in the order","field.area_margin":"The installed unit's margin of area","field.second_stage_entry_id":"Second stage","field.scheme":"Scheme","field.draw":"Hot water drawn","field.cold_water":"Cold water B1","field.hot_water":"Hot water T3","field.heating_return":"Heating return","field.heating_flow":"Heating flow","field.heating_supply":"Supply left for the heating","field.network_flow":"Network water","field.network_return":"Return to the network","field.between_stages":"Water between the stages","field.first_stage_share":"First stage's share","field.control_entry_id":"Compare with","field.start":"Trial from","field.end":"Trial until","field.treatment_yearly_cost":"Treatment, a year","field.treatment_investment":"Investment","field.slowing":"Fouling is slower by","field.yearly_saving":"Saving a year","field.payback_years":"Years to pay back","field.cleaning_cost":"One cleaning","field.electricity_price":"Electricity, a kWh","field.return_temperature_penalty":"Penalty for each degree of return","field.fouling_rate":"Fouling rate","field.excess_return_temperature":"Excess return temperature","field.extra_pressure_drop":"Extra pressure drop","field.pumped_flow":"Pumped flow","field.daily_cost":"Fouling costs a day","field.pumping_cost":"Pumping, a day","field.return_penalty_cost":"Return penalty, a day","field.cleaning_interval":"Clean every","field.cleanings_a_year":"Cleanings a year","field.yearly_cost":"Cleanings and losses, a year","picture.profile":"The two streams through the exchanger. Fouling pushes them apart.","picture.remedies":"Duty with each remedy","picture.clean_area":"Enough while clean","picture.fouled_area":"Enough when fouled","picture.installed_area":"Installed","picture.first_stage":"First stage","picture.second_stage":"Second stage","picture.rates":"Fouling rate, with its 95% interval","picture.control":"Without the treatment","picture.trial":"With the treatment","help.schemes":"Where the probes go","help.schemes_text":`A dot is a temperature probe, and Q is a heat meter. Put each probe on the exchanger's own pipe, with no branch between the two.
A pocket is best. Otherwise press the probe to bare metal with thermal paste, and insulate over it.`,"scheme.four_probes":"Heating, four probes","scheme.four_probes_text":"One probe on each port. That is enough; a meter or a datasheet narrows the estimate.","scheme.three_probes":"Heating, three probes and a meter","scheme.three_probes_text":"What a controller and a heat meter already measure. The secondary return is worked out.","scheme.hot_water":"Hot water, no circulation","scheme.hot_water_text":"The draw varies freely, so this scheme needs a flow meter or a heat meter.","scheme.hot_water_mixed_loop":"Hot water, probe after the circulation joins","scheme.hot_water_mixed_loop_text":"The simplest way with circulation. The inlet probe reads the mix of cold water (B1) and circulation (T4).","scheme.hot_water_loop_apart":"Hot water, B1 and T4 apart","scheme.hot_water_loop_apart_text":"The mix is worked out, which takes both flows, or one of them and a heat meter.","scheme.cooling":"Cooling","scheme.cooling_text":"T1 and T2 are the liquid that is cooled; T21 and T11 are the coolant.","scheme.shared_meter":"A meter shared with the hot water","scheme.shared_meter_text":"Say in the settings that the meter is shared. T2 goes before the two returns join.","scheme.parallel":"Units in parallel","scheme.parallel_text":"The probes go on the common pipes. Give the number of units, and what tells how many are in service.","scheme.bypass":"A bypass or a three-way valve","scheme.bypass_text":"T2 goes between the exchanger and the valve. Beyond it, a clean exchanger looks fouled.","help.cleanliness":"What cleanliness means","help.cleanliness_text":`It is the heat transfer coefficient as a share of the clean exchanger's, at design flows. At 50% it passes half the heat for the same temperature difference.
The range beside it is where the true value most likely lies. A wide range means that the readings do not tell yet.`,"help.verdict":"When to clean","help.verdict_text":`“Clean it now” appears once a limit has stayed passed for some hours. The usual limit is 60% cleanliness; you can change it in the settings.
“Clean by” gives the day on which the limit will be reached at the present rate. If you are told to check the sensors, do that first.`,"help.cold":"Why the building is cold","help.cold_text":`When the supply stays below its setpoint, the verdict names the cause: fouling, too little primary flow, or a primary supply below its curve.
Only the first is cured by cleaning. For the second, check the strainer and the valve. For the third, print the report for the heat supplier.`,"help.cleaning":"After a cleaning","help.cleaning_text":`Record it on the exchanger's page. The verdict changes once measurements show a gain, and the Report tab then prints its acceptance.
On the Log tab you can correct or delete any record, and note a change to a standby unit.`,"help.baseline":"What counts as clean","help.baseline_text":`The datasheet, if you entered one; otherwise the best that the exchanger has been seen to do. An exchanger that was fouled from the start can therefore look better than it is.
If you know of days when it was clean, choose them under the history chart.`,"help.import":"Using an old log","help.import_text":`An hourly archive from the heat meter or the controller gives a verdict and a forecast at once. Open the exchanger's Import tab and choose the file.
Daily means are not enough. The last import can be undone.`,"help.access":"Who sees this panel","help.access_text":`Every user sees the exchangers whose entities they may read, and can change those that they may control.
To hide the panel for yourself, press and hold the sidebar's title. A hidden panel still opens from the exchanger's device and from its card.`,"help.hide":"Hide it from everyone's sidebar","help.show":"Show it in the sidebar again"};var op={"nav.menu":"Боковое меню","nav.back":"Все теплообменники","nav.fleet":"Теплообменники","nav.calculators":"Расчёты","nav.help":"Справка","nav.settings":"Настройки","tab.state":"Состояние","tab.log":"Журнал","tab.import":"Импорт","tab.report":"Отчёт",retry:"Повторить",read_only:"Вашей учётной записи разрешён только просмотр.","period.start":"С","period.end":"По","fleet.add":"Добавить теплообменник","fleet.none":"Теплообменников нет","fleet.none_help":"Они не добавлены или недоступны вашей учётной записи.","fleet.missing":"Теплообменник не найден","fleet.missing_help":"Он удалён или недоступен вашей учётной записи.","history.title":"История","history.empty":"График появится после первого часа работы. Прежние показания можно загрузить из архива на вкладке «Импорт».","history.label":"История с {start} по {end}. Масштаб — клавиши + и −, сдвиг — стрелки.","history.gestures":"Коснитесь графика, чтобы увидеть значения. Для увеличения разведите пальцы или выделите участок мышью.","history.week":"Неделя","history.month":"Месяц","history.year":"Год","history.all":"Всё","history.zoom_in":"Увеличить","history.zoom_out":"Уменьшить","history.measured":"Измерено","history.daily":"Среднесуточные температуры, {unit}","history.hourly":"Среднечасовые температуры, {unit}","history.duty":"Тепловая нагрузка, {unit}","history.rise":"Нагрузка: нагрев воды в аппарате, {unit}","history.day_mean":"Среднее за сутки","history.baseline":"Эталон","pipe.heating.hot_inlet":"Т1","pipe.heating.hot_outlet":"Т2","pipe.heating.cold_inlet":"Т21","pipe.heating.cold_outlet":"Т11","pipe.hot_water.hot_inlet":"Т1","pipe.hot_water.hot_outlet":"Т2","pipe.hot_water.cold_inlet":"Вход","pipe.hot_water.cold_outlet":"Т3","baseline.about":"Если известно, когда аппарат был чистым, примите эти дни за эталон, то есть за 100 %.","baseline.choose":"Выбрать эталон","baseline.clear":"Определять автоматически","baseline.drag":"Выделите на графике дни, когда аппарат был чистым, или введите даты.","baseline.confirm":"Принять за эталон","baseline.done":"Эталон изменён","log.title":"Журнал промывок","log.empty":"Записей пока нет.","log.add_changeover":"Переход на резерв","log.recorded":"Промывка","log.detected":"Промывка, обнаруженная по показаниям","log.changeover":"Переход на резервный аппарат","log.correct":"Исправить","log.delete":"Удалить","log.result":"Чистота: {before} → {after}","log.unmeasured":"Результат не измерен.","import.title":"Импорт архива","import.pick":"Выберите файл или перетащите его сюда","import.about":"Часовой или более подробный архив теплосчётчика или контроллера в CSV, XLSX или XLS. Перед импортом его можно проверить.","import.too_large":"Файл больше {limit} МБ. Разбейте его по периодам.","import.refused":"Home Assistant не принял файл. Проверьте связь и свободное место на диске.","import.wait":"Подождите…","import.running":"Идёт импорт…","import.sheet":"Лист","import.sample":"Первые строки файла","import.check":"Проверьте, верно ли выбраны столбцы. Здесь только те величины, для которых в настройках выбран датчик.","import.no_column":"Нет в файле","import.format":"Единицы, даты и часовой пояс","import.auto":"Автоматически","import.time_zone":"Часовой пояс, например Europe/Kyiv или UTC+3","import.date_order":"Запись даты","import.day_first":"Сначала день (31.01.2026)","import.month_first":"Сначала месяц (01/31/2026)","import.decimal_mark":"Десятичный разделитель","import.comma":"Запятая (1,5)","import.point":"Точка (1.5)","import.unit":"{input}: единица измерения","import.start":"Импортировать","import.done":"Архив импортирован","import.unsteady":"В нём нет установившегося режима, поэтому о загрязнении он ничего не говорит. Проверьте столбцы.","import.rows":"Использовано строк","import.steady_hours":"Часов установившегося режима","import.share":"{used} из {read}","import.skipped":"Пропущено: {reason}","import.see":"Посмотреть результат","import.undo":"Отменить последний импорт","import.undo_question":"Убрать из истории данные последнего импортированного файла?","import.undone":"Импорт отменён","report.about":"Документ для печати и подписи с заключением, графиком и журналом, а также посуточная история для электронной таблицы.","report.kind":"Документ","report.auto":"По состоянию аппарата","report.work_order":"Наряд-заказ на промывку","report.acceptance":"Акт приёмки промывки","report.period":"Если даты не указаны, отчёт составляется за последний год.","report.create":"Сформировать отчёт","report.again":"Сформировать заново","report.shortfall":"Справка о недогреве","trust.title":"Насколько верить оценке","trust.estimate":"Оценка","trust.interval":"С вероятностью 95 % истинная чистота лежит в пределах {range}.","trust.no_estimate":"Её пока нет.","trust.baseline":"Что принято за 100 %","trust.period":"Период: с {start} по {end}.","trust.start_unknown":"Неизвестно, был ли аппарат тогда чистым, поэтому он может быть загрязнён сильнее, чем кажется. В интервале это учтено.","trust.k_assumed":"Коэффициент теплопередачи чистого аппарата принят типовым: {k} Вт/(м²·К).","trust.flows":"Расходы","trust.flow_meter":"Измеряются счётчиком.","trust.flow_steady_pump":"Расходомера нет: расход нагреваемого контура принят постоянным.","trust.flow_radiators":"Расходомера нет: вычислены по теплоотдаче отопительных приборов.","trust.flow_circulation":"Расходомера нет: вычислены по смешению циркуляционной и холодной воды.","trust.flow_none":"Неизвестны, поэтому поправки на нагрузку нет и оценка меняется вместе с ней.","trust.learning":"Накопление данных","trust.learned":"Накоплено {done}. Учитывается только установившийся режим.","trust.additions":"Что уточнит оценку сильнее всего","trust.bypass":"Пока датчик Т2 стоит за перемычкой, известно только, что чистота не ниже {value}.","addition.clean_start":"Заведомо чистое состояние. Запишите ближайшую промывку или укажите в настройках, что вначале аппарат был чистым.","addition.datasheet":"Паспорт. Введите в настройках четыре расчётные температуры и тепловую нагрузку.","addition.meter":"Теплосчётчик или расходомер в любом контуре. Выберите его в настройках.","addition.probes":"Точность датчиков. Сверьте их на одной трубе, затем плотно закрепите и закройте теплоизоляцией.","addition.colder_weather":"Более высокая нагрузка. Её остаётся только дождаться.","calculator.analyze":"Замер","calculator.rate":"Поверочный","calculator.size":"Подбор","calculator.two_stage":"Две ступени","calculator.compare":"Испытание","calculator.economics":"Затраты","calculator.analyze_about":"Насколько загрязнён аппарат? Введите четыре температуры, снятые одновременно в установившемся режиме, и, если известны, мощность или расход.","calculator.rate_about":"Какую мощность даёт аппарат и что поможет больше всего? Задайте расход греющей воды или нужную температуру подачи.","calculator.size_about":"Какой аппарат заказать? Введите режим, который он должен держать даже с отложениями.","calculator.two_stage_about":"Сколько сетевой воды нужно двухступенчатому подогревателю ГВС? Для смешанной и последовательной схем задайте обратку и расход отопления.","calculator.compare_about":"Замедляет ли обработка воды рост отложений? Укажите день её начала или выберите аппарат без обработки. Нужно по четыре недели работы с ней и без неё.","calculator.economics_about":"Во что обходится загрязнение и как часто выгодно промывать? Введите цены, которые знаете.","calculator.exchanger":"Теплообменник","calculator.no_exchanger":"Ввести данные вручную","calculator.same_exchanger":"Тот же аппарат","calculator.datasheet":"Паспортные данные, если их нет в настройках","calculator.money":"Стоимость","calculator.losses":"Потери, если они не измеряются","calculator.optional":"необязательно","calculator.calculate":"Рассчитать","calculator.missing":"{field}: введите значение.","calculator.not_a_number":"{field}: введите число, например 1500 или 0,35, без разделителя тысяч.","stages.mixed":"Смешанная","stages.parallel":"Параллельная","stages.series":"Последовательная","unit.resistance":"м²·К/кВт","unit.rate":"м²·К/кВт в месяц","unit.k":"Вт/(м²·К)","unit.area":"м²","unit.pressure":"кПа","unit.days":"сут","unit.mwh":"МВт·ч","unit.gcal":"Гкал","field.hot_inlet":"Греющая вода, вход Т1","field.hot_outlet":"Греющая вода, выход Т2","field.cold_inlet":"Нагреваемая вода, вход Т21","field.cold_outlet":"Нагреваемая вода, выход Т11","field.wanted_outlet":"Требуемая Т11","field.heat_power":"Тепловая мощность","field.hot_flow":"Расход греющей воды","field.cold_flow":"Расход нагреваемой воды","field.area":"Площадь теплообмена","field.cleanliness":"Чистота","field.fouling_resistance":"Сопротивление отложений","field.allowance":"Запас на загрязнение","field.k":"Коэффициент теплопередачи k","field.clean_k":"k чистого аппарата","field.fouled_k":"k с отложениями","field.lmtd":"Средний температурный напор","field.phi":"Φ","field.phi_ratio":"Φ/Φ₀","field.boundary_outdoor_temperature":"Держит график до","field.hot_pressure_drop":"Потери давления, греющий контур","field.cold_pressure_drop":"Потери давления, нагреваемый контур","field.order_area":"Требуемая поверхность","field.order_hot_outlet":"Т2 для опросного листа","field.order_cold_outlet":"Т11 для опросного листа","field.order_power":"Мощность для опросного листа","field.area_margin":"Запас поверхности установленного аппарата","field.second_stage_entry_id":"Вторая ступень","field.scheme":"Схема","field.draw":"Водоразбор","field.cold_water":"Холодная вода В1","field.hot_water":"Горячая вода Т3","field.heating_return":"Обратка отопления","field.heating_flow":"Расход на отопление","field.heating_supply":"Температура воды на отопление","field.network_flow":"Расход сетевой воды","field.network_return":"Обратная сетевая вода","field.between_stages":"Вода после первой ступени","field.first_stage_share":"Доля первой ступени","field.control_entry_id":"С чем сравнивать","field.start":"Начало испытания","field.end":"Конец испытания","field.treatment_yearly_cost":"Обработка воды за год","field.treatment_investment":"Капитальные вложения","field.slowing":"Отложения растут медленнее на","field.yearly_saving":"Экономия за год","field.payback_years":"Срок окупаемости, лет","field.cleaning_cost":"Одна промывка","field.electricity_price":"Электроэнергия за кВт·ч","field.return_temperature_penalty":"Штраф за градус завышения обратки","field.fouling_rate":"Скорость загрязнения","field.excess_return_temperature":"Завышение обратки","field.extra_pressure_drop":"Прирост потерь давления","field.pumped_flow":"Расход через насос","field.daily_cost":"Потери от загрязнения за сутки","field.pumping_cost":"Перекачка за сутки","field.return_penalty_cost":"Штраф за обратку за сутки","field.cleaning_interval":"Интервал между промывками","field.cleanings_a_year":"Промывок в год","field.yearly_cost":"Промывки и потери за год","picture.profile":"Температуры обоих потоков в аппарате. Чем больше отложений, тем дальше линии друг от друга.","picture.remedies":"Мощность при каждой из мер","picture.clean_area":"Хватит чистому","picture.fouled_area":"Нужно с отложениями","picture.installed_area":"Установлено","picture.first_stage":"Первая ступень","picture.second_stage":"Вторая ступень","picture.rates":"Скорость загрязнения и её доверительный интервал","picture.control":"Без обработки","picture.trial":"С обработкой","help.schemes":"Где ставить датчики","help.schemes_text":`Точка на схеме — датчик температуры, Q — теплосчётчик. Между датчиком и патрубком теплообменника не должно быть врезок.
Лучше всего ставить датчик в гильзу. Накладной прижмите к зачищенной трубе через термопасту и закройте теплоизоляцией.`,"scheme.four_probes":"Отопление, четыре датчика","scheme.four_probes_text":"По датчику на каждом патрубке. Этого достаточно; теплосчётчик или паспорт уточнят оценку.","scheme.three_probes":"Отопление, три датчика и теплосчётчик","scheme.three_probes_text":"То, что уже измеряют контроллер и теплосчётчик. Температура Т21 вычисляется.","scheme.hot_water":"ГВС без циркуляции","scheme.hot_water_text":"Водоразбор всё время меняется, поэтому нужен расходомер или теплосчётчик.","scheme.hot_water_mixed_loop":"ГВС, датчик после врезки циркуляции","scheme.hot_water_mixed_loop_text":"Самый простой вариант при циркуляции. Датчик на входе измеряет смесь холодной (В1) и циркуляционной (Т4) воды.","scheme.hot_water_loop_apart":"ГВС, датчики на В1 и Т4","scheme.hot_water_loop_apart_text":"Температура смеси вычисляется. Для этого нужны оба расхода либо один из них и теплосчётчик.","scheme.cooling":"Охлаждение","scheme.cooling_text":"Т1 и Т2 — охлаждаемая среда, Т21 и Т11 — холодоноситель.","scheme.shared_meter":"Общий теплосчётчик на отопление и ГВС","scheme.shared_meter_text":"Укажите в настройках, что счётчик общий. Т2 ставьте до слияния обратных трубопроводов.","scheme.parallel":"Параллельные аппараты","scheme.parallel_text":"Датчики ставят на общих трубопроводах. Укажите число аппаратов и откуда известно, сколько из них в работе.","scheme.bypass":"Перемычка или трёхходовой клапан","scheme.bypass_text":"Т2 ставьте между теплообменником и клапаном. По датчику за клапаном чистый аппарат выглядит загрязнённым.","help.cleanliness":"Что такое чистота","help.cleanliness_text":`Это отношение коэффициента теплопередачи к его значению у чистого аппарата при расчётных расходах. При 50 % аппарат передаёт вдвое меньше тепла при том же температурном напоре.
Рядом указан интервал, в котором, скорее всего, лежит истинное значение. Если он широк, данных пока мало.`,"help.verdict":"Когда промывать","help.verdict_text":`«Нужна промывка» появляется, когда предел нарушен несколько часов подряд. Обычный предел чистоты — 60 %; его можно изменить в настройках.
«Промыть до» — день, когда предел будет достигнут при нынешней скорости загрязнения. Если предложено проверить датчики, начните с них.`,"help.cold":"Почему в здании холодно","help.cold_text":`Если температура подачи держится ниже заданной, указывается причина: загрязнение, малый расход греющей воды или Т1 ниже графика теплосети.
Промывка поможет только в первом случае. Во втором проверьте фильтр и клапан. В третьем распечатайте справку о недогреве для теплоснабжающей организации.`,"help.cleaning":"После промывки","help.cleaning_text":`Запишите её на странице теплообменника. Заключение изменится, когда измерения покажут улучшение; тогда на вкладке «Отчёт» можно распечатать акт приёмки.
На вкладке «Журнал» можно исправить или удалить любую запись и отметить переход на резервный аппарат.`,"help.baseline":"Что принято за чистый аппарат","help.baseline_text":`Паспортные данные, если они введены, иначе — лучшая работа за время наблюдений. Поэтому аппарат, загрязнённый с самого начала, может выглядеть лучше, чем есть.
Если вы знаете, в какие дни он был чистым, нажмите «Выбрать эталон» под графиком истории.`,"help.import":"Как использовать архив","help.import_text":`Часовой архив теплосчётчика или контроллера сразу даёт оценку и прогноз. Откройте у теплообменника вкладку «Импорт» и выберите файл.
Суточного архива недостаточно. Последний импорт можно отменить.`,"help.access":"Кто видит эту панель","help.access_text":`Пользователь видит теплообменники, объекты которых ему разрешено читать, и может менять те, которыми ему разрешено управлять.
Чтобы скрыть панель у себя, нажмите и удерживайте заголовок бокового меню. Скрытая панель открывается со страницы устройства и из карточки.`,"help.hide":"Убрать из бокового меню у всех","help.show":"Вернуть в боковое меню"};var ip={"nav.menu":"Бічне меню","nav.back":"Усі теплообмінники","nav.fleet":"Теплообмінники","nav.calculators":"Розрахунки","nav.help":"Довідка","nav.settings":"Налаштування","tab.state":"Стан","tab.log":"Журнал","tab.import":"Імпорт","tab.report":"Звіт",retry:"Повторити",read_only:"Вашому обліковому запису дозволено лише перегляд.","period.start":"Від","period.end":"До","fleet.add":"Додати теплообмінник","fleet.none":"Теплообмінників немає","fleet.none_help":"Їх не додано або вони недоступні вашому обліковому запису.","fleet.missing":"Теплообмінник не знайдено","fleet.missing_help":"Його видалено або він недоступний вашому обліковому запису.","history.title":"Історія","history.empty":"Графік з’явиться після першої години роботи. Попередні покази можна завантажити з архіву на вкладці «Імпорт».","history.label":"Історія від {start} до {end}. Масштаб — клавіші + і −, зсув — стрілки.","history.gestures":"Торкніться графіка, щоб побачити значення. Щоб збільшити, розведіть пальці або виділіть ділянку мишею.","history.week":"Тиждень","history.month":"Місяць","history.year":"Рік","history.all":"Усе","history.zoom_in":"Збільшити","history.zoom_out":"Зменшити","history.measured":"Виміряно","history.daily":"Середньодобові температури, {unit}","history.hourly":"Середньогодинні температури, {unit}","history.duty":"Теплове навантаження, {unit}","history.rise":"Навантаження: нагрівання води в апараті, {unit}","history.day_mean":"Середнє за добу","history.baseline":"Еталон","pipe.heating.hot_inlet":"Т1","pipe.heating.hot_outlet":"Т2","pipe.heating.cold_inlet":"Т21","pipe.heating.cold_outlet":"Т11","pipe.hot_water.hot_inlet":"Т1","pipe.hot_water.hot_outlet":"Т2","pipe.hot_water.cold_inlet":"Вхід","pipe.hot_water.cold_outlet":"Т3","baseline.about":"Якщо відомо, коли апарат був чистий, візьміть ці дні за еталон, тобто за 100 %.","baseline.choose":"Вибрати еталон","baseline.clear":"Визначати автоматично","baseline.drag":"Виділіть на графіку дні, коли апарат був чистий, або введіть дати.","baseline.confirm":"Узяти за еталон","baseline.done":"Еталон змінено","log.title":"Журнал промивань","log.empty":"Записів поки немає.","log.add_changeover":"Перехід на резерв","log.recorded":"Промивання","log.detected":"Промивання, виявлене за показами","log.changeover":"Перехід на резервний апарат","log.correct":"Виправити","log.delete":"Видалити","log.result":"Чистота: {before} → {after}","log.unmeasured":"Результат не виміряно.","import.title":"Імпорт архіву","import.pick":"Виберіть файл або перетягніть його сюди","import.about":"Погодинний або докладніший архів теплолічильника чи контролера у CSV, XLSX або XLS. Перед імпортом його можна перевірити.","import.too_large":"Файл більший за {limit} МБ. Поділіть його на періоди.","import.refused":"Home Assistant не прийняв файл. Перевірте зв’язок і вільне місце на диску.","import.wait":"Зачекайте…","import.running":"Триває імпорт…","import.sheet":"Аркуш","import.sample":"Перші рядки файлу","import.check":"Перевірте, чи правильно вибрано стовпці. Тут лише ті величини, для яких у налаштуваннях вибрано датчик.","import.no_column":"Немає у файлі","import.format":"Одиниці, дати й часовий пояс","import.auto":"Автоматично","import.time_zone":"Часовий пояс, наприклад Europe/Kyiv або UTC+2","import.date_order":"Запис дати","import.day_first":"Спершу день (31.01.2026)","import.month_first":"Спершу місяць (01/31/2026)","import.decimal_mark":"Десятковий розділювач","import.comma":"Кома (1,5)","import.point":"Крапка (1.5)","import.unit":"{input}: одиниця вимірювання","import.start":"Імпортувати","import.done":"Архів імпортовано","import.unsteady":"У ньому немає усталеного режиму, тому про забруднення він нічого не каже. Перевірте стовпці.","import.rows":"Використано рядків","import.steady_hours":"Годин усталеного режиму","import.share":"{used} із {read}","import.skipped":"Пропущено: {reason}","import.see":"Переглянути результат","import.undo":"Скасувати останній імпорт","import.undo_question":"Вилучити з історії дані останнього імпортованого файлу?","import.undone":"Імпорт скасовано","report.about":"Документ для друку й підпису з висновком, графіком і журналом, а також подобова історія для електронної таблиці.","report.kind":"Документ","report.auto":"За станом апарата","report.work_order":"Наряд-замовлення на промивання","report.acceptance":"Акт приймання промивання","report.period":"Якщо дат не зазначено, звіт охоплює останній рік.","report.create":"Сформувати звіт","report.again":"Сформувати знову","report.shortfall":"Довідка про недогрів","trust.title":"Наскільки вірити оцінці","trust.estimate":"Оцінка","trust.interval":"З імовірністю 95 % справжня чистота лежить у межах {range}.","trust.no_estimate":"Її поки немає.","trust.baseline":"Що взято за 100 %","trust.period":"Період: від {start} до {end}.","trust.start_unknown":"Невідомо, чи був апарат тоді чистий, тож він може бути забруднений більше, ніж здається. В інтервалі це враховано.","trust.k_assumed":"Коефіцієнт теплопередачі чистого апарата взято типовий: {k} Вт/(м²·К).","trust.flows":"Витрати води","trust.flow_meter":"Вимірюються лічильником.","trust.flow_steady_pump":"Витратоміра немає: витрату в контурі, що нагрівається, вважаємо сталою.","trust.flow_radiators":"Витратоміра немає: обчислено за тепловіддачею опалювальних приладів.","trust.flow_circulation":"Витратоміра немає: обчислено за змішуванням циркуляційної та холодної води.","trust.flow_none":"Невідомі, тому поправки на навантаження немає й оцінка змінюється разом із ним.","trust.learning":"Накопичення даних","trust.learned":"Накопичено {done}. Враховується лише усталений режим.","trust.additions":"Що найбільше уточнить оцінку","trust.bypass":"Доки датчик Т2 стоїть за перемичкою, відомо лише, що чистота не нижча за {value}.","addition.clean_start":"Достеменно відомий чистий стан. Запишіть найближче промивання або зазначте в налаштуваннях, що спочатку апарат був чистий.","addition.datasheet":"Паспорт. Введіть у налаштуваннях чотири розрахункові температури й теплове навантаження.","addition.meter":"Теплолічильник або витратомір у будь-якому контурі. Виберіть його в налаштуваннях.","addition.probes":"Точність датчиків. Звірте їх на одній трубі, потім щільно закріпіть і закрийте теплоізоляцією.","addition.colder_weather":"Вище навантаження. На нього залишається тільки зачекати.","calculator.analyze":"Замір","calculator.rate":"Перевірний","calculator.size":"Підбір","calculator.two_stage":"Два ступені","calculator.compare":"Випробування","calculator.economics":"Вартість","calculator.analyze_about":"Наскільки забруднений апарат? Введіть чотири температури, зняті одночасно в усталеному режимі, і, якщо відомі, потужність або витрату.","calculator.rate_about":"Яку потужність дає апарат і що допоможе найбільше? Задайте витрату гріючої води або потрібну температуру подачі.","calculator.size_about":"Який апарат замовити? Введіть режим, який він має тримати навіть із відкладеннями.","calculator.two_stage_about":"Скільки мережної води потрібно двоступеневому підігрівачу ГВП? Для змішаної та послідовної схем задайте температуру зворотки й витрату опалення.","calculator.compare_about":"Чи сповільнює обробка води ріст відкладень? Зазначте день її початку або виберіть апарат без обробки. Потрібно по чотири тижні роботи з нею і без неї.","calculator.economics_about":"У скільки обходиться забруднення і як часто вигідно промивати? Введіть ціни, які знаєте.","calculator.exchanger":"Теплообмінник","calculator.no_exchanger":"Ввести дані вручну","calculator.same_exchanger":"Той самий апарат","calculator.datasheet":"Паспортні дані, якщо їх немає в налаштуваннях","calculator.money":"Вартість","calculator.losses":"Втрати, якщо їх не вимірюють","calculator.optional":"необов’язково","calculator.calculate":"Розрахувати","calculator.missing":"{field}: введіть значення.","calculator.not_a_number":"{field}: введіть число, наприклад 1500 або 0,35, без розділювача тисяч.","stages.mixed":"Змішана","stages.parallel":"Паралельна","stages.series":"Послідовна","unit.resistance":"м²·К/кВт","unit.rate":"м²·К/кВт за місяць","unit.k":"Вт/(м²·К)","unit.area":"м²","unit.pressure":"кПа","unit.days":"дн.","unit.mwh":"МВт·год","unit.gcal":"Гкал","field.hot_inlet":"Гріюча вода, вхід Т1","field.hot_outlet":"Гріюча вода, вихід Т2","field.cold_inlet":"Вода до нагрівання, Т21","field.cold_outlet":"Нагріта вода, Т11","field.wanted_outlet":"Потрібна Т11","field.heat_power":"Теплова потужність","field.hot_flow":"Витрата гріючої води","field.cold_flow":"Витрата води, що нагрівається","field.area":"Площа теплообміну","field.cleanliness":"Чистота","field.fouling_resistance":"Опір відкладень","field.allowance":"Запас на забруднення","field.k":"Коефіцієнт теплопередачі k","field.clean_k":"k чистого апарата","field.fouled_k":"k з відкладеннями","field.lmtd":"Середній температурний напір","field.phi":"Φ","field.phi_ratio":"Φ/Φ₀","field.boundary_outdoor_temperature":"Тримає графік до","field.hot_pressure_drop":"Втрати тиску гріючої води","field.cold_pressure_drop":"Втрати тиску води, що нагрівається","field.order_area":"Потрібна поверхня","field.order_hot_outlet":"Т2 для опитувального листа","field.order_cold_outlet":"Т11 для опитувального листа","field.order_power":"Потужність для опитувального листа","field.area_margin":"Запас поверхні встановленого апарата","field.second_stage_entry_id":"Другий ступінь","field.scheme":"Схема","field.draw":"Водорозбір","field.cold_water":"Холодна вода В1","field.hot_water":"Гаряча вода Т3","field.heating_return":"Зворотка опалення","field.heating_flow":"Витрата на опалення","field.heating_supply":"Температура води на опалення","field.network_flow":"Витрата мережної води","field.network_return":"Зворотка в мережу","field.between_stages":"Вода після першого ступеня","field.first_stage_share":"Частка першого ступеня","field.control_entry_id":"З чим порівнювати","field.start":"Початок випробування","field.end":"Кінець випробування","field.treatment_yearly_cost":"Обробка води за рік","field.treatment_investment":"Капітальні вкладення","field.slowing":"Відкладення ростуть повільніше на","field.yearly_saving":"Економія за рік","field.payback_years":"Термін окупності, років","field.cleaning_cost":"Одне промивання","field.electricity_price":"Електроенергія за кВт·год","field.return_temperature_penalty":"Штраф за градус завищення зворотки","field.fouling_rate":"Швидкість забруднення","field.excess_return_temperature":"Завищення зворотки","field.extra_pressure_drop":"Приріст втрат тиску","field.pumped_flow":"Витрата через насос","field.daily_cost":"Втрати від забруднення за добу","field.pumping_cost":"Перекачування за добу","field.return_penalty_cost":"Штраф за зворотку за добу","field.cleaning_interval":"Інтервал між промиваннями","field.cleanings_a_year":"Промивань на рік","field.yearly_cost":"Промивання та втрати за рік","picture.profile":"Температури обох потоків в апараті. Що більше відкладень, то далі лінії одна від одної.","picture.remedies":"Потужність після кожного із заходів","picture.clean_area":"Вистачить чистому","picture.fouled_area":"Потрібно з відкладеннями","picture.installed_area":"Встановлено","picture.first_stage":"Перший ступінь","picture.second_stage":"Другий ступінь","picture.rates":"Швидкість забруднення та її довірчий інтервал","picture.control":"Без обробки","picture.trial":"З обробкою","help.schemes":"Де встановлювати датчики","help.schemes_text":`Точка на схемі — датчик температури, Q — теплолічильник. Між датчиком і патрубком теплообмінника не повинно бути врізок.
Найкраще встановити датчик у гільзу. Накладний притисніть до зачищеної труби через термопасту й закрийте теплоізоляцією.`,"scheme.four_probes":"Опалення, чотири датчики","scheme.four_probes_text":"По датчику на кожному патрубку. Цього досить; теплолічильник або паспорт уточнять оцінку.","scheme.three_probes":"Опалення, три датчики й теплолічильник","scheme.three_probes_text":"Те, що вже вимірюють контролер і теплолічильник. Температура Т21 обчислюється.","scheme.hot_water":"ГВП без циркуляції","scheme.hot_water_text":"Водорозбір увесь час змінюється, тому потрібен витратомір або теплолічильник.","scheme.hot_water_mixed_loop":"ГВП, датчик після врізки циркуляції","scheme.hot_water_mixed_loop_text":"Найпростіший варіант за наявності циркуляції. Датчик на вході вимірює суміш холодної (В1) та циркуляційної (Т4) води.","scheme.hot_water_loop_apart":"ГВП, датчики на В1 і Т4","scheme.hot_water_loop_apart_text":"Температура суміші обчислюється. Для цього потрібні обидві витрати або одна з них і теплолічильник.","scheme.cooling":"Охолодження","scheme.cooling_text":"Т1 і Т2 — середовище, яке охолоджують; Т21 і Т11 — холодоносій.","scheme.shared_meter":"Спільний теплолічильник на опалення та ГВП","scheme.shared_meter_text":"Зазначте в налаштуваннях, що лічильник спільний. Т2 встановлюйте перед злиттям зворотних трубопроводів.","scheme.parallel":"Паралельні апарати","scheme.parallel_text":"Датчики встановлюють на спільних трубопроводах. Зазначте кількість апаратів і звідки відомо, скільки з них працює.","scheme.bypass":"Перемичка або триходовий клапан","scheme.bypass_text":"Т2 встановлюйте між теплообмінником і клапаном. Якщо датчик за клапаном, чистий апарат здається забрудненим.","help.cleanliness":"Що таке чистота","help.cleanliness_text":`Це відношення коефіцієнта теплопередачі до його значення в чистого апарата за розрахункових витрат. За 50 % апарат передає вдвічі менше тепла за того самого температурного напору.
Поруч зазначено інтервал, у якому найімовірніше лежить справжнє значення. Якщо він широкий, даних поки замало.`,"help.verdict":"Коли промивати","help.verdict_text":`«Потрібне промивання» з’являється, коли межу порушено кілька годин поспіль. Звичайна межа чистоти — 60 %; її можна змінити в налаштуваннях.
«Промити до» — день, коли межі буде досягнуто за теперішньої швидкості забруднення. Якщо запропоновано перевірити датчики, почніть із них.`,"help.cold":"Чому в будівлі холодно","help.cold_text":`Якщо температура подачі тримається нижче за задану, вказується причина: забруднення, мала витрата гріючої води або Т1 нижча за графік тепломережі.
Промивання допоможе лише в першому випадку. У другому перевірте фільтр і клапан. У третьому роздрукуйте довідку про недогрів для теплопостачальної організації.`,"help.cleaning":"Після промивання","help.cleaning_text":`Запишіть його на сторінці теплообмінника. Висновок зміниться, коли вимірювання покажуть поліпшення; тоді на вкладці «Звіт» можна роздрукувати акт приймання.
На вкладці «Журнал» можна виправити чи видалити будь-який запис і позначити перехід на резервний апарат.`,"help.baseline":"Що взято за чистий апарат","help.baseline_text":`Паспортні дані, якщо їх введено, інакше — найкращу роботу за час спостережень. Тому апарат, забруднений від самого початку, може здаватися кращим, ніж є.
Якщо ви знаєте, у які дні він був чистий, натисніть «Вибрати еталон» під графіком історії.`,"help.import":"Як використати архів","help.import_text":`Погодинний архів теплолічильника чи контролера одразу дає оцінку й прогноз. Відкрийте на сторінці теплообмінника вкладку «Імпорт» і виберіть файл.
Добового архіву недостатньо. Останній імпорт можна скасувати.`,"help.access":"Хто бачить цю панель","help.access_text":`Користувач бачить теплообмінники, сутності яких йому дозволено читати, і може змінювати ті, якими йому дозволено керувати.
Щоб приховати панель у себе, натисніть і утримуйте заголовок бічного меню. Прихована панель відкривається зі сторінки пристрою та з картки.`,"help.hide":"Прибрати з бічного меню в усіх","help.show":"Повернути до бічного меню"};var Mg={en:rp,ru:op,uk:ip},$s=class extends Xr{say(e,n){return ia(Mg[this.language][e],n)}stamp(e,n=!1){let r=Date.parse(e.slice(0,10)),o=this.calendar(r,{day:"numeric",month:"long",year:"numeric"});return n?`${o}, ${e.slice(11,16)}`:o}};var sp=["","calculators","help"],Pg=["themes","dockedSidebar","panels","user"],Kn=class extends Ge{constructor(){super(...arguments);this.narrow=!1;this.subscription=new un(this,()=>({}))}shouldUpdate(){return!!this.hass}willUpdate(n){(n.has("hass")||!this.locale)&&(this.locale=new $s(this.hass))}render(){let[n="",...r]=(this.route?.path??"").split("/").filter(Boolean),o=[...this.subscription.exchangers?.values()??[]],i=sp.some(a=>a===n),s=o.find(({config_entry_id:a})=>a===n);return _`<header>${i?this.sections(n):this.exchangerBar(s)}</header>
      ${wr(n,_`<main><div class="stack">${this.page(n,r,o,s)}</div></main>`)}`}sections(n){let{locale:r}=this,o=_`<button
      class="icon"
      aria-label=${r.say("nav.menu")}
      @click=${()=>this.dispatchEvent(new Event("hass-toggle-menu",{bubbles:!0,composed:!0}))}
    >
      <ha-icon icon="mdi:menu"></ha-icon>
    </button>`;return[this.narrow||this.hass.dockedSidebar==="always_hidden"?o:b,co(sp.map(i=>({href:i?`${Ke}/${i}`:Ke,label:r.say(`nav.${i||"fleet"}`),current:i===n})))]}exchangerBar(n){let r=(s,a,c)=>_`<a class="icon" href=${s} title=${c} aria-label=${c}>
        <ha-icon .icon=${a}></ha-icon>
      </a>`,{locale:o}=this,i=n?.config_entry_id;return[r(Ke,"mdi:arrow-left",o.say("nav.back")),_`<h1>${n?.name}</h1>`,i?r(`${Ke}/calculators/analyze/${i}`,"mdi:calculator-variant-outline",o.say("nav.calculators")):b,i&&this.hass.user?.is_admin?r(`${Gc}#config_entry=${i}`,"mdi:cog-outline",o.say("nav.settings")):b]}page(n,r,o,i){let{hass:s,locale:a}=this,{exchangers:c,failed:u}=this.subscription;return n==="help"?_`<heat-exchanger-help .hass=${s} .locale=${a}></heat-exchanger-help>`:c?n?n==="calculators"?wr(r[0],_`<heat-exchanger-calculator
          .hass=${s}
          .locale=${a}
          .fleet=${o}
          .name=${r[0]}
          .entryId=${r[1]}
        ></heat-exchanger-calculator>`):i?_`<heat-exchanger-page
      .hass=${s}
      .locale=${a}
      .deviceId=${i.device_id}
      .tab=${r[0]??""}
    ></heat-exchanger-page>`:this.absence("missing"):this.fleet(o):cn(u?"unreachable":"loading",a)}absence(n){let{locale:r}=this,o={headline:r.say(`fleet.${n}`),detail:r.say(`fleet.${n}_help`)};return yr({tone:"neutral",icon:"mdi:eye-off-outline",...o})}fleet(n){let{locale:r}=this,o=ji(n,r);return o.length?_`<div class="stack narrow">
      <h2 role="status">${Gi(o,r)}</h2>
      <ul class="card rows">
        ${Yi(o,({exchanger:i})=>i.device_id,i=>_`<li>
              <a class="row ${i.verdict.tone}" href="${Ke}/${i.exchanger.config_entry_id}">
                ${Ki(i,r,"right")}
              </a>
            </li>`)}
      </ul>
      ${this.hass.user?.is_admin?_`<div class="buttons">
              <a class="action" href=${Kc}>
                <ha-icon icon="mdi:plus"></ha-icon>${r.say("fleet.add")}
              </a>
            </div>`:b}
    </div>`:this.absence("none")}};Kn.styles=[ot,Fn,Qi,J`
      :host {
        display: flex;
        flex-direction: column;
        height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
        background: var(--primary-background-color);
      }
      header {
        display: flex;
        flex: none;
        align-items: center;
        height: var(--header-height, 56px);
        padding: 0 4px;
        border-bottom: 1px solid var(--divider-color);
        background: var(--app-header-background-color);
        color: var(--app-header-text-color);
      }
      header .tabs {
        flex: 0 1 520px;
        align-self: stretch;
        margin-inline: auto;
      }
      header .tabs a {
        display: grid;
        place-items: center;
        color: inherit;
      }
      header .tabs [aria-current="false"] {
        border-color: transparent;
        opacity: 0.75;
      }
      h1 {
        flex: 1;
        overflow: hidden;
        margin: 0 4px;
        font-size: 20px;
        font-weight: 400;
        line-height: 28px;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      main {
        flex: 1;
        overflow-y: auto;
        padding: 12px clamp(8px, 2vw, 24px) 24px;
      }
      main > .stack {
        max-width: 1200px;
        margin-inline: auto;
      }
      .card.rows {
        overflow: hidden;
        gap: 0;
        padding: 0;
      }
      .rows > li:first-child {
        border: 0;
      }
      h2 {
        margin: 4px 4px 0;
      }
    `],D([re({attribute:!1,hasChanged:(n,r)=>Ai(n,r)||Pg.some(o=>n[o]!==r?.[o])})],Kn.prototype,"hass",2),D([re({attribute:!1})],Kn.prototype,"narrow",2),D([re({attribute:!1})],Kn.prototype,"route",2);ya({"heat-exchanger-history":Xt,"heat-exchanger-log":Pr,"heat-exchanger-import":fn,"heat-exchanger-report":xo,"heat-exchanger-page":jn,"heat-exchanger-calculator":mt,"heat-exchanger-help":jo,"heat-exchanger-panel":Kn});
