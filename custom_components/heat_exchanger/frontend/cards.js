/* Built by scripts/build-card from card/src. Licences: LICENSES.txt. */
var $n=Object.defineProperty;var Do=Object.getOwnPropertyDescriptor;var f=(t,e,n)=>()=>{if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(r){throw n=[r],r}};var Po=(t,e)=>{for(var n in e)$n(t,n,{get:e[n],enumerable:!0})};var x=(t,e,n,r)=>{for(var o=r>1?void 0:r?Do(e,n):e,i=t.length-1,s;i>=0;i--)(s=t[i])&&(o=(r?s(e,n,o):s(o))||o);return r&&o&&$n(e,n,o),o};function Xe(t,e){return t==null||e==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}function Lo(t,e){return t==null||e==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}function Qe(t){let e,n,r;t.length!==2?(e=Xe,n=(a,l)=>Xe(t(a),l),r=(a,l)=>t(a)-l):(e=t===Xe||t===Lo?t:Ho,n=t,r=t);function o(a,l,c=0,h=a.length){if(c<h){if(e(l,l)!==0)return h;do{let d=c+h>>>1;n(a[d],l)<0?c=d+1:h=d}while(c<h)}return c}function i(a,l,c=0,h=a.length){if(c<h){if(e(l,l)!==0)return h;do{let d=c+h>>>1;n(a[d],l)<=0?c=d+1:h=d}while(c<h)}return c}function s(a,l,c=0,h=a.length){let d=o(a,l,c,h-1);return d>c&&r(a[d-1],l)>-r(a[d],l)?d-1:d}return{left:o,center:s,right:i}}function Ho(){return 0}function Uo(t){return t===null?NaN:+t}function Tn(t){return function(e,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:o,width:i,height:s}=e;if(!((i=Math.floor(i))>=0))throw new RangeError("invalid width");if(!((s=Math.floor(s!==void 0?s:o.length/i))>=0))throw new RangeError("invalid height");if(!i||!s||!n&&!r)return e;let a=n&&t(n),l=r&&t(r),c=o.slice();return a&&l?(_e(a,c,o,i,s),_e(a,o,c,i,s),_e(a,c,o,i,s),xe(l,o,c,i,s),xe(l,c,o,i,s),xe(l,o,c,i,s)):a?(_e(a,o,c,i,s),_e(a,c,o,i,s),_e(a,o,c,i,s)):l&&(xe(l,o,c,i,s),xe(l,c,o,i,s),xe(l,o,c,i,s)),e}}function _e(t,e,n,r,o){for(let i=0,s=r*o;i<s;)t(e,n,i,i+=r,1)}function xe(t,e,n,r,o){for(let i=0,s=r*o;i<r;++i)t(e,n,i,i+s,r)}function Io(t){let e=Sn(t);return(n,r,o,i,s)=>{o<<=2,i<<=2,s<<=2,e(n,r,o+0,i+0,s),e(n,r,o+1,i+1,s),e(n,r,o+2,i+2,s),e(n,r,o+3,i+3,s)}}function Sn(t){let e=Math.floor(t);if(e===t)return No(t);let n=t-e,r=2*t+1;return(o,i,s,a,l)=>{if(!((a-=l)>=s))return;let c=e*i[s],h=l*e,d=h+l;for(let m=s,g=s+h;m<g;m+=l)c+=i[Math.min(a,m)];for(let m=s,g=a;m<=g;m+=l)c+=i[Math.min(a,m+h)],o[m]=(c+n*(i[Math.max(s,m-d)]+i[Math.min(a,m+d)]))/r,c-=i[Math.max(s,m-h)]}}function No(t){let e=2*t+1;return(n,r,o,i,s)=>{if(!((i-=s)>=o))return;let a=t*r[o],l=s*t;for(let c=o,h=o+l;c<h;c+=s)a+=r[Math.min(i,c)];for(let c=o,h=i;c<=h;c+=s)a+=r[Math.min(i,c+l)],n[c]=a/e,a-=r[Math.max(o,c-l)]}}function Ze(t,e,n){let r=(e-t)/Math.max(0,n),o=Math.floor(Math.log10(r)),i=r/Math.pow(10,o),s=i>=Fo?10:i>=jo?5:i>=zo?2:1,a,l,c;return o<0?(c=Math.pow(10,-o)/s,a=Math.round(t*c),l=Math.round(e*c),a/c<t&&++a,l/c>e&&--l,c=-c):(c=Math.pow(10,o)*s,a=Math.round(t/c),l=Math.round(e/c),a*c<t&&++a,l*c>e&&--l),l<a&&.5<=n&&n<2?Ze(t,e,n*2):[a,l,c]}function Je(t,e,n){if(e=+e,t=+t,n=+n,!(n>0))return[];if(t===e)return[t];let r=e<t,[o,i,s]=r?Ze(e,t,n):Ze(t,e,n);if(!(i>=o))return[];let a=i-o+1,l=new Array(a);if(r)if(s<0)for(let c=0;c<a;++c)l[c]=(i-c)/-s;else for(let c=0;c<a;++c)l[c]=(i-c)*s;else if(s<0)for(let c=0;c<a;++c)l[c]=(o+c)/-s;else for(let c=0;c<a;++c)l[c]=(o+c)*s;return l}function Ht(t,e,n){return e=+e,t=+t,n=+n,Ze(t,e,n)[2]}function Ut(t,e,n){e=+e,t=+t,n=+n;let r=e<t,o=r?Ht(e,t,n):Ht(t,e,n);return(r?-1:1)*(o<0?1/-o:o)}function An(t,e,n){let r;for(;;){let o=Ht(t,e,n);if(o===r||o===0||!isFinite(o))return[t,e];if(o>0){let i=Math.ceil(t/o),s=Math.floor(e/o);t=(i-(i*o>t))*o,e=(s+(s*o<e))*o}else if(o<0){let i=-o,s=Math.ceil(t*i),a=Math.floor(e*i);t=(s-(s/i>t))/i,e=(a+(a/i<e))/i}r=o}}function Bo(t){return function(n,r=0,o=n.length){let i=o-(r=+r);for(;i;){let s=t()*i--|0,a=n[i+r];n[i+r]=n[s+r],n[s+r]=a}return n}}var kn,ls,cs,ds,us,hs,Oo,ps,Fo,jo,zo,fs,et=f(()=>{kn=Qe(Xe),ls=kn.right,cs=kn.left,ds=Qe(Uo).center,us=Tn(Sn),hs=Tn(Io);Oo=Array.prototype,ps=Oo.slice,Fo=Math.sqrt(50),jo=Math.sqrt(10),zo=Math.sqrt(2);fs=Bo(Math.random)});var tt,nt,It,En,Le,Mn,w,Cn,Nt,Ot=f(()=>{tt=globalThis,nt=tt.ShadowRoot&&(tt.ShadyCSS===void 0||tt.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,It=Symbol(),En=new WeakMap,Le=class{constructor(e,n,r){if(this._$cssResult$=!0,r!==It)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=n}get styleSheet(){let e=this.o,n=this.t;if(nt&&e===void 0){let r=n!==void 0&&n.length===1;r&&(e=En.get(n)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&En.set(n,e))}return e}toString(){return this.cssText}},Mn=t=>new Le(typeof t=="string"?t:t+"",void 0,It),w=(t,...e)=>{let n=t.length===1?t[0]:e.reduce((r,o,i)=>r+(s=>{if(s._$cssResult$===!0)return s.cssText;if(typeof s=="number")return s;throw Error("Value passed to 'css' function must be a 'css' function result: "+s+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(o)+t[i+1],t[0]);return new Le(n,t,It)},Cn=(t,e)=>{if(nt)t.adoptedStyleSheets=e.map(n=>n instanceof CSSStyleSheet?n:n.styleSheet);else for(let n of e){let r=document.createElement("style"),o=tt.litNonce;o!==void 0&&r.setAttribute("nonce",o),r.textContent=n.cssText,t.appendChild(r)}},Nt=nt?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let n="";for(let r of e.cssRules)n+=r.cssText;return Mn(n)})(t):t});var qo,Vo,Wo,Yo,Ko,Go,rt,Rn,Xo,Zo,He,Ue,ot,Dn,K,Ie=f(()=>{Ot();Ot();({is:qo,defineProperty:Vo,getOwnPropertyDescriptor:Wo,getOwnPropertyNames:Yo,getOwnPropertySymbols:Ko,getPrototypeOf:Go}=Object),rt=globalThis,Rn=rt.trustedTypes,Xo=Rn?Rn.emptyScript:"",Zo=rt.reactiveElementPolyfillSupport,He=(t,e)=>t,Ue={toAttribute(t,e){switch(e){case Boolean:t=t?Xo:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let n=t;switch(e){case Boolean:n=t!==null;break;case Number:n=t===null?null:Number(t);break;case Object:case Array:try{n=JSON.parse(t)}catch{n=null}}return n}},ot=(t,e)=>!qo(t,e),Dn={attribute:!0,type:String,converter:Ue,reflect:!1,useDefault:!1,hasChanged:ot};Symbol.metadata??=Symbol("metadata"),rt.litPropertyMetadata??=new WeakMap;K=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,n=Dn){if(n.state&&(n.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((n=Object.create(n)).wrapped=!0),this.elementProperties.set(e,n),!n.noAccessor){let r=Symbol(),o=this.getPropertyDescriptor(e,r,n);o!==void 0&&Vo(this.prototype,e,o)}}static getPropertyDescriptor(e,n,r){let{get:o,set:i}=Wo(this.prototype,e)??{get(){return this[n]},set(s){this[n]=s}};return{get:o,set(s){let a=o?.call(this);i?.call(this,s),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Dn}static _$Ei(){if(this.hasOwnProperty(He("elementProperties")))return;let e=Go(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(He("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(He("properties"))){let n=this.properties,r=[...Yo(n),...Ko(n)];for(let o of r)this.createProperty(o,n[o])}let e=this[Symbol.metadata];if(e!==null){let n=litPropertyMetadata.get(e);if(n!==void 0)for(let[r,o]of n)this.elementProperties.set(r,o)}this._$Eh=new Map;for(let[n,r]of this.elementProperties){let o=this._$Eu(n,r);o!==void 0&&this._$Eh.set(o,n)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let n=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let o of r)n.unshift(Nt(o))}else e!==void 0&&n.push(Nt(e));return n}static _$Eu(e,n){let r=n.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,n=this.constructor.elementProperties;for(let r of n.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Cn(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,n,r){this._$AK(e,r)}_$ET(e,n){let r=this.constructor.elementProperties.get(e),o=this.constructor._$Eu(e,r);if(o!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:Ue).toAttribute(n,r.type);this._$Em=e,i==null?this.removeAttribute(o):this.setAttribute(o,i),this._$Em=null}}_$AK(e,n){let r=this.constructor,o=r._$Eh.get(e);if(o!==void 0&&this._$Em!==o){let i=r.getPropertyOptions(o),s=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:Ue;this._$Em=o;let a=s.fromAttribute(n,i.type);this[o]=a??this._$Ej?.get(o)??a,this._$Em=null}}requestUpdate(e,n,r,o=!1,i){if(e!==void 0){let s=this.constructor;if(o===!1&&(i=this[e]),r??=s.getPropertyOptions(e),!((r.hasChanged??ot)(i,n)||r.useDefault&&r.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(s._$Eu(e,r))))return;this.C(e,n,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,n,{useDefault:r,reflect:o,wrapped:i},s){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,s??n??this[e]),i!==!0||s!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(n=void 0),this._$AL.set(e,n)),o===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(n){Promise.reject(n)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[o,i]of this._$Ep)this[o]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[o,i]of r){let{wrapped:s}=i,a=this[o];s!==!0||this._$AL.has(o)||a===void 0||this.C(o,void 0,i,a)}}let e=!1,n=this._$AL;try{e=this.shouldUpdate(n),e?(this.willUpdate(n),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(n)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(n)}willUpdate(e){}_$AE(e){this._$EO?.forEach(n=>n.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(n=>this._$ET(n,this[n])),this._$EM()}updated(e){}firstUpdated(e){}};K.elementStyles=[],K.shadowRootOptions={mode:"open"},K[He("elementProperties")]=new Map,K[He("finalized")]=new Map,Zo?.({ReactiveElement:K}),(rt.reactiveElementVersions??=[]).push("2.1.2")});function Bn(t,e){if(!qt(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ln!==void 0?Ln.createHTML(e):e}function ue(t,e,n=t,r){if(e===N)return e;let o=r!==void 0?n._$Co?.[r]:n._$Cl,i=Fe(e)?void 0:e._$litDirective$;return o?.constructor!==i&&(o?._$AO?.(!1),i===void 0?o=void 0:(o=new i(t),o._$AT(t,n,r)),r!==void 0?(n._$Co??=[])[r]=o:n._$Cl=o),o!==void 0&&(e=ue(t,o._$AS(t,e.values),o,r)),e}var jt,Pn,it,Ln,zt,G,Bt,Qo,de,Oe,Fe,qt,Fn,Ft,Ne,Hn,Un,le,In,Nn,jn,Vt,p,b,zn,N,u,On,ce,qn,je,st,ve,he,at,lt,ct,dt,Vn,Jo,Wn,X=f(()=>{jt=globalThis,Pn=t=>t,it=jt.trustedTypes,Ln=it?it.createPolicy("lit-html",{createHTML:t=>t}):void 0,zt="$lit$",G=`lit$${Math.random().toFixed(9).slice(2)}$`,Bt="?"+G,Qo=`<${Bt}>`,de=document,Oe=()=>de.createComment(""),Fe=t=>t===null||typeof t!="object"&&typeof t!="function",qt=Array.isArray,Fn=t=>qt(t)||typeof t?.[Symbol.iterator]=="function",Ft=`[ 	
\f\r]`,Ne=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Hn=/-->/g,Un=/>/g,le=RegExp(`>|${Ft}(?:([^\\s"'>=/]+)(${Ft}*=${Ft}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),In=/'/g,Nn=/"/g,jn=/^(?:script|style|textarea|title)$/i,Vt=t=>(e,...n)=>({_$litType$:t,strings:e,values:n}),p=Vt(1),b=Vt(2),zn=Vt(3),N=Symbol.for("lit-noChange"),u=Symbol.for("lit-nothing"),On=new WeakMap,ce=de.createTreeWalker(de,129);qn=(t,e)=>{let n=t.length-1,r=[],o,i=e===2?"<svg>":e===3?"<math>":"",s=Ne;for(let a=0;a<n;a++){let l=t[a],c,h,d=-1,m=0;for(;m<l.length&&(s.lastIndex=m,h=s.exec(l),h!==null);)m=s.lastIndex,s===Ne?h[1]==="!--"?s=Hn:h[1]!==void 0?s=Un:h[2]!==void 0?(jn.test(h[2])&&(o=RegExp("</"+h[2],"g")),s=le):h[3]!==void 0&&(s=le):s===le?h[0]===">"?(s=o??Ne,d=-1):h[1]===void 0?d=-2:(d=s.lastIndex-h[2].length,c=h[1],s=h[3]===void 0?le:h[3]==='"'?Nn:In):s===Nn||s===In?s=le:s===Hn||s===Un?s=Ne:(s=le,o=void 0);let g=s===le&&t[a+1].startsWith("/>")?" ":"";i+=s===Ne?l+Qo:d>=0?(r.push(c),l.slice(0,d)+zt+l.slice(d)+G+g):l+G+(d===-2?a:g)}return[Bn(t,i+(t[n]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},je=class t{constructor({strings:e,_$litType$:n},r){let o;this.parts=[];let i=0,s=0,a=e.length-1,l=this.parts,[c,h]=qn(e,n);if(this.el=t.createElement(c,r),ce.currentNode=this.el.content,n===2||n===3){let d=this.el.content.firstChild;d.replaceWith(...d.childNodes)}for(;(o=ce.nextNode())!==null&&l.length<a;){if(o.nodeType===1){if(o.hasAttributes())for(let d of o.getAttributeNames())if(d.endsWith(zt)){let m=h[s++],g=o.getAttribute(d).split(G),_=/([.?@])?(.*)/.exec(m);l.push({type:1,index:i,name:_[2],strings:g,ctor:_[1]==="."?at:_[1]==="?"?lt:_[1]==="@"?ct:he}),o.removeAttribute(d)}else d.startsWith(G)&&(l.push({type:6,index:i}),o.removeAttribute(d));if(jn.test(o.tagName)){let d=o.textContent.split(G),m=d.length-1;if(m>0){o.textContent=it?it.emptyScript:"";for(let g=0;g<m;g++)o.append(d[g],Oe()),ce.nextNode(),l.push({type:2,index:++i});o.append(d[m],Oe())}}}else if(o.nodeType===8)if(o.data===Bt)l.push({type:2,index:i});else{let d=-1;for(;(d=o.data.indexOf(G,d+1))!==-1;)l.push({type:7,index:i}),d+=G.length-1}i++}}static createElement(e,n){let r=de.createElement("template");return r.innerHTML=e,r}};st=class{constructor(e,n){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=n}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:n},parts:r}=this._$AD,o=(e?.creationScope??de).importNode(n,!0);ce.currentNode=o;let i=ce.nextNode(),s=0,a=0,l=r[0];for(;l!==void 0;){if(s===l.index){let c;l.type===2?c=new ve(i,i.nextSibling,this,e):l.type===1?c=new l.ctor(i,l.name,l.strings,this,e):l.type===6&&(c=new dt(i,this,e)),this._$AV.push(c),l=r[++a]}s!==l?.index&&(i=ce.nextNode(),s++)}return ce.currentNode=de,o}p(e){let n=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,n),n+=r.strings.length-2):r._$AI(e[n])),n++}},ve=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,n,r,o){this.type=2,this._$AH=u,this._$AN=void 0,this._$AA=e,this._$AB=n,this._$AM=r,this.options=o,this._$Cv=o?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,n=this._$AM;return n!==void 0&&e?.nodeType===11&&(e=n.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,n=this){e=ue(this,e,n),Fe(e)?e===u||e==null||e===""?(this._$AH!==u&&this._$AR(),this._$AH=u):e!==this._$AH&&e!==N&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Fn(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==u&&Fe(this._$AH)?this._$AA.nextSibling.data=e:this.T(de.createTextNode(e)),this._$AH=e}$(e){let{values:n,_$litType$:r}=e,o=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=je.createElement(Bn(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===o)this._$AH.p(n);else{let i=new st(o,this),s=i.u(this.options);i.p(n),this.T(s),this._$AH=i}}_$AC(e){let n=On.get(e.strings);return n===void 0&&On.set(e.strings,n=new je(e)),n}k(e){qt(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,r,o=0;for(let i of e)o===n.length?n.push(r=new t(this.O(Oe()),this.O(Oe()),this,this.options)):r=n[o],r._$AI(i),o++;o<n.length&&(this._$AR(r&&r._$AB.nextSibling,o),n.length=o)}_$AR(e=this._$AA.nextSibling,n){for(this._$AP?.(!1,!0,n);e!==this._$AB;){let r=Pn(e).nextSibling;Pn(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},he=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,n,r,o,i){this.type=1,this._$AH=u,this._$AN=void 0,this.element=e,this.name=n,this._$AM=o,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=u}_$AI(e,n=this,r,o){let i=this.strings,s=!1;if(i===void 0)e=ue(this,e,n,0),s=!Fe(e)||e!==this._$AH&&e!==N,s&&(this._$AH=e);else{let a=e,l,c;for(e=i[0],l=0;l<i.length-1;l++)c=ue(this,a[r+l],n,l),c===N&&(c=this._$AH[l]),s||=!Fe(c)||c!==this._$AH[l],c===u?e=u:e!==u&&(e+=(c??"")+i[l+1]),this._$AH[l]=c}s&&!o&&this.j(e)}j(e){e===u?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},at=class extends he{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===u?void 0:e}},lt=class extends he{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==u)}},ct=class extends he{constructor(e,n,r,o,i){super(e,n,r,o,i),this.type=5}_$AI(e,n=this){if((e=ue(this,e,n,0)??u)===N)return;let r=this._$AH,o=e===u&&r!==u||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,i=e!==u&&(r===u||o);o&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},dt=class{constructor(e,n,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=n,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){ue(this,e)}},Vn={M:zt,P:G,A:Bt,C:1,L:qn,R:st,D:Fn,V:ue,I:ve,H:he,N:lt,U:ct,B:at,F:dt},Jo=jt.litHtmlPolyfillSupport;Jo?.(je,ve),(jt.litHtmlVersions??=[]).push("3.3.3");Wn=(t,e,n)=>{let r=n?.renderBefore??e,o=r._$litPart$;if(o===void 0){let i=n?.renderBefore??null;r._$litPart$=o=new ve(e.insertBefore(Oe(),i),i,void 0,n??{})}return o._$AI(t),o}});var Wt,L,ei,Yn=f(()=>{Ie();Ie();X();X();Wt=globalThis,L=class extends K{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let n=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Wn(n,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return N}};L._$litElement$=!0,L.finalized=!0,Wt.litElementHydrateSupport?.({LitElement:L});ei=Wt.litElementPolyfillSupport;ei?.({LitElement:L});(Wt.litElementVersions??=[]).push("4.2.2")});var Kn=f(()=>{});var k=f(()=>{Ie();X();Yn();Kn()});var Gn=f(()=>{});function S(t){return(e,n)=>typeof n=="object"?ni(t,e,n):((r,o,i)=>{let s=o.hasOwnProperty(i);return o.constructor.createProperty(i,r),s?Object.getOwnPropertyDescriptor(o,i):void 0})(t,e,n)}var ti,ni,Yt=f(()=>{Ie();ti={attribute:!0,type:String,converter:Ue,reflect:!1,hasChanged:ot},ni=(t=ti,e,n)=>{let{kind:r,metadata:o}=n,i=globalThis.litPropertyMetadata.get(o);if(i===void 0&&globalThis.litPropertyMetadata.set(o,i=new Map),r==="setter"&&((t=Object.create(t)).wrapped=!0),i.set(n.name,t),r==="accessor"){let{name:s}=n;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(s,l,t,!0,a)},init(a){return a!==void 0&&this.C(s,void 0,t,a),a}}}if(r==="setter"){let{name:s}=n;return function(a){let l=this[s];e.call(this,a),this.requestUpdate(s,l,t,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function A(t){return S({...t,state:!0,attribute:!1})}var Xn=f(()=>{Yt();});var Zn=f(()=>{});var pe,we=f(()=>{pe=(t,e,n)=>(n.configurable=!0,n.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,n),n)});function ze(t,e){return(n,r,o)=>{let i=s=>s.renderRoot?.querySelector(t)??null;if(e){let{get:s,set:a}=typeof r=="object"?n:o??(()=>{let l=Symbol();return{get(){return this[l]},set(c){this[l]=c}}})();return pe(n,r,{get(){let l=s.call(this);return l===void 0&&(l=i(this),(l!==null||this.hasUpdated)&&a.call(this,l)),l}})}return pe(n,r,{get(){return i(this)}})}}var Qn=f(()=>{we();});var Jn=f(()=>{we();});var er=f(()=>{we();});var tr=f(()=>{we();});var nr=f(()=>{we();});var ee=f(()=>{Gn();Yt();Xn();Zn();Qn();Jn();er();tr();nr()});var or,rr=f(()=>{or={"picker.exchanger":"Heat exchanger","picker.exchanger_description":"Whether to clean it and by when, with live temperatures and the season's chart.","picker.fleet":"Heat exchanger fleet","picker.fleet_description":"All heat exchangers, most urgent first.","editor.device_id":"Heat exchanger","editor.name":"Name (the device's if empty)","editor.view":"Chart shown first","editor.show_schematic":"Show the schematic","editor.show_chart":"Show the charts","editor.show_actions":"Show the buttons","editor.title":"Title","editor.device_ids":"Heat exchangers (all if none is chosen)","editor.invalid":'The option "{option}" has a value that this card cannot use.',"card.loading":"Loading…","card.unreachable":"Monitor not running","card.unreachable_help":"Heat Exchanger Monitor is not loaded. If Home Assistant is starting, the card will fill in by itself.","card.unconfigured":"Choose a heat exchanger","card.unconfigured_help":"Edit this card and pick one.","card.deleted":"Heat exchanger not found","card.deleted_help":"It was deleted, or you have no access to it. Edit this card to choose another.","card.empty":"No heat exchangers yet","card.empty_help":"Add Heat Exchanger Monitor under Settings → Devices & services.","card.open_panel":"History, log and calculators","verdict.needs_cleaning":"Clean it now","verdict.cold_ahead":"Short of heat from {date}","verdict.sensor_fault":"Check the sensors","verdict.at_limit":"Past its limit","verdict.due_soon":"Clean by {date}","verdict.not_loaded":"Not being monitored","verdict.no_data":"No readings","verdict.implausible":"Readings don't add up","verdict.misfit":"The readings do not fit","verdict.just_cleaned":"Cleaning recorded","verdict.starting":"Starting","verdict.learning":"Learning: {done}","verdict.waiting":"No estimate yet","verdict.fine":"No cleaning needed","verdict.idle":"Idle","verdict.short_fouling":"Supply too cold: fouling","verdict.short_primary_flow":"Supply too cold: low primary flow","verdict.short_primary_temperature":"Supply too cold: low T1","verdict.short":"Supply too cold","verdict.bypass":"Move the T2 probe","verdict.unproven":"No sign that it needs cleaning","verdict.start_unknown":"It may have been fouled from the start","verdict.maybe_at_limit":"It may be past its limit","why.needs_cleaning":"A fouling limit has been passed.","why.cold_ahead":"Up to {shortfall} short at the forecast {temperature}.","why.sensor_fault":"A probe is behaving oddly, so new readings are set aside.","why.at_limit":"Plan a cleaning. The alarm follows if the readings stay like this.","why.due_soon":"It reaches its limit {when}.","why.not_loaded":"This exchanger is disabled or has not started. See Settings → Devices & services.","why.no_data":"A sensor is offline, so nothing new is measured.","why.implausible":"No exchanger can give these temperatures. Check which sensor is on which pipe.","why.misfit":"Fouling alone does not explain them, so the estimate is less sure. Compare the probes with a thermometer, the two returns first. Check that each is on its own pipe, seated and insulated, and that no water goes round the exchanger.","why.just_cleaned":"Nothing has shown a gain since {date}, so the verdict stands for now.","why.starting":"Working through its history. This takes a moment.","why.learning":"A first figure takes a few hours of steady running.","why.waiting":"Waiting for a spell of steady running.","why.fine":"It is too early to forecast the next one.","why.idle":"No heat is being transferred. Measuring resumes under load.","why.short_fouling":"A clean exchanger would reach it at this flow.","why.short_primary_flow":"Cleaning will not cure this. Check the strainer, the control valve and the network's pressure.","why.short_primary_temperature":"Cleaning will not cure this. The report has the dates to show the heat supplier.","why.short":"The cause is not clear yet.","why.bypass":"It seems to be beyond a bypass or a three-way valve, where fouling cannot be measured. Put it on the exchanger's own outlet.","why.unproven":"It is too early to forecast a date.","why.start_unknown":"A datasheet, or a recorded cleaning, would settle it. If it was clean then, say so in its settings.","why.learning_rough":"The figure is rough for now. It firms up over a few days of running.","why.maybe_at_limit":"The estimate has reached the limit, but is not sure enough to send a crew.","reason.cleanliness":"Cleanliness is below its limit.","reason.resistance":"Fouling resistance is over its limit.","reason.pressure_drop":"The pressure drop is over its limit.","reason.capacity":"It won't cope with the coming cold.","held.cleanliness":"Cleanliness fell below its limit and is not yet steadily back above {value}.","held.resistance":"Fouling resistance passed its limit, and cleanliness is not yet steadily back above {value}.","held.pressure_drop":"The pressure drop passed its limit and is not yet steadily back under {value} of it.","held.capacity":"It was not going to cope with the cold, and no forecast shows a safe margin yet.","held.delay":"Confirming that takes up to two hours.","outlook.expected":"The next is due about {date}, {when}.","outlook.not_expected":"Fouling is not expected to reach the limit.","outlook.range":"Could be {earliest} – {latest}.","outlook.wide_range":"Could be as early as {earliest}, or much later.","outlook.open_range":"At the earliest: {earliest}.","fault.frozen":"{sensors}: the reading is stuck.","fault.dead":"{sensors}: no valid reading.","fault.swapped":"{sensors}: these look swapped.","fault.heat_balance":"The heat balance does not close. Check the meters and probes.","fault.meter_scale":"A meter does not fit the temperatures. Check its unit.","fault.slipped":"{sensors}: the probe seems to have slipped.","fault.too_slow":"{sensors}: reports too rarely to be used.","fault.contradicted":"The meter shows a flow, but the probes show no heat. Check that they are on the pipes.","fault.shared_meter":"The meter seems to feed something else too, such as the hot water. If so, say so in the settings.","input.hot_inlet":"Primary supply (T1)","input.hot_outlet":"Primary return (T2)","input.cold_inlet":"Secondary return (T21)","input.cold_outlet":"Secondary supply (T11)","input.hot_flow":"Primary flow","input.cold_flow":"Secondary flow","input.heat_power":"Heat meter","input.heat_energy":"Heat meter total","input.outdoor_temperature":"Outdoor temperature","input.other":"Another sensor","input.hot_water.cold_inlet":"Water into the heater","input.hot_water.cold_outlet":"Hot water (T3)","input.make_up_flow":"Cold water flow (B1)","input.circulation_flow":"Circulation flow","input.circulation_temperature":"Circulation (T4)","input.units_in_service":"Units in service","input.supply_setpoint":"Supply setpoint","side.heating.hot":"Primary","side.heating.cold":"Secondary","side.cooling.hot":"Cooled side","side.cooling.cold":"Coolant","port.heating.hot_inlet":"Supply T1","port.heating.hot_outlet":"Return T2","port.heating.cold_inlet":"Return T21","port.heating.cold_outlet":"Supply T11","port.hot_water.hot_inlet":"Supply T1","port.hot_water.hot_outlet":"Return T2","port.hot_water.cold_inlet":"Cold water B1","port.hot_water.cold_outlet":"Hot water T3","port.cooling.hot_inlet":"In","port.cooling.hot_outlet":"Out","port.cooling.cold_inlet":"In","port.cooling.cold_outlet":"Out","regime.unsteady":"The load is changing; only steady running is measured.","regime.pinched":"Light load: these readings say little about fouling.","unit.flow":"m³/h","unit.power":"kW","unit.mass_flow":"t/h","unit.gcal":"Gcal/h",cleanliness:"Cleanliness",interval:"95% interval",phi_hint:"Φ/Φ₀ is the raw figure and moves with the load. Go by the cleanliness.",limit:"limit {value}",resistance:"Fouling, m²·K/kW",boundary:"Copes with cold down to",outdoors:"Outdoors",forecast_low:"Forecast low",measured:"Measured {when}.",within_the_hour:"within the hour",last_cleaning:"Last cleaned {date}.","basis.datasheet":"Baseline: the datasheet.","basis.geometry":"Baseline: calculated from geometry.","basis.first_days":"Baseline: its first days on record.","basis.best_performance":"Baseline: its best performance so far.","basis.after_cleaning":"Baseline: its performance after a cleaning.","basis.chosen_period":"Baseline: the chosen period.","view.season":"Season","view.boundary":"Boundary temperature","vary.hot_inlet":"Supply T1","vary.hot_flow":"Primary flow","vary.cold_flow":"Secondary flow","chart.season_label":"Cleanliness by day, with its 95% interval and forecast.","chart.boundary_label":"The coldest weather in which it holds the heating curve, by cleanliness.","chart.keys":"Read values with the left and right arrow keys.","chart.no_history":"The chart starts after the first hours of steady running.","chart.no_boundary":"With these settings there is no boundary temperature to draw.","chart.lacks_outdoor":"The design outdoor temperature is missing. Enter it in the exchanger's settings, under Heating curve.","chart.lacks_curve":"The heating curve is missing. In the exchanger's settings, enter its supply and return (such as 95/70 °C), or the datasheet's four temperatures.","chart.lacks_both":"The design outdoor temperature and the heating curve (such as 95/70 °C) are missing. Enter them in the exchanger's settings. The datasheet's four temperatures can stand in for the curve.","chart.cleanliness":"Cleanliness","chart.forecast":"Forecast","chart.forecast_low":"Forecast low","chart.limit":"Limit","chart.recorded":"Cleaning","chart.detected":"Detected cleaning","chart.today":"Today {temperature}","cleaning.button":"Record cleaning","cleaning.title":"Record a cleaning?","cleaning.method":"Method","cleaning.chemical":"Chemical, without opening","cleaning.opened":"Opened and cleaned","cleaning.new_gaskets":"New gaskets fitted","cleaning.time":"Finished at","cleaning.note":"Note (optional)","cleaning.help":"The cleanliness changes once measurements show the result.","cleaning.done":"Cleaning recorded","cleaning.undo":"Undo the record","report.button":"Report","report.title":"Report","report.preparing":"Preparing the report…","report.open":"Open the printable report","report.csv":"Download daily history (CSV)","report.help":"These links work for a short time only.","report.dismiss":"Close",request_failed:"Home Assistant did not answer. Check the connection and try again.","condition.clean":"Looks clean","condition.acceptable":"Acceptable","condition.fouled":"Fouled","fleet.title":"Heat exchangers","fleet.attention":"Need attention: {count} of {total}","fleet.calm":"Nothing needs attention","fleet.due":"due {date}","fleet.steady":"steady","fleet.trend":"{change}/month","fleet.start_unknown":"State at the start unknown","supply.deficit":"It is {deficit} below its setpoint.","supply.network":"T1 is {actual} and should be {expected}.",at_least:"It is at least {value} clean.","scheme.loop":"Circulation T4","scheme.mixed":"Mixed B1 + T4","scheme.no_probe":"T21, no probe","scheme.shared_meter":"Another load on the same meter","scheme.in_service":"Units in service: {count} of {total}","changeover.title":"Record a change to the standby unit?","changeover.time":"Changed over at","changeover.help":"From then on the estimate is of the other unit. It does not count as a cleaning.","changeover.done":"Changeover recorded","log.confirm":"Record","log.dismiss":"Cancel","log.save":"Save","log.correct_title":"Correct the record","log.corrected":"Record corrected","log.deleted":"Record deleted",undo:"Undo",not_allowed:"Your user is not allowed to do this."}});var sr,ir=f(()=>{sr={"picker.exchanger":"Теплообменник","picker.exchanger_description":"Нужна ли промывка и к какому сроку: текущие температуры и график за сезон.","picker.fleet":"Парк теплообменников","picker.fleet_description":"Все теплообменники, самые срочные сверху.","editor.device_id":"Теплообменник","editor.name":"Название (если пусто — как у устройства)","editor.view":"Диаграмма при открытии","editor.show_schematic":"Показывать схему","editor.show_chart":"Показывать диаграммы","editor.show_actions":"Показывать кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообменники (все, если не выбраны)","editor.invalid":"Недопустимое значение параметра «{option}».","card.loading":"Загрузка…","card.unreachable":"Мониторинг не запущен","card.unreachable_help":"Интеграция Heat Exchanger Monitor не загружена. Если Home Assistant запускается, карточка заполнится сама.","card.unconfigured":"Выберите теплообменник","card.unconfigured_help":"Откройте настройки карточки и укажите его.","card.deleted":"Теплообменник не найден","card.deleted_help":"Он удалён или у вас нет к нему доступа. Выберите другой в настройках карточки.","card.empty":"Теплообменников пока нет","card.empty_help":"Добавьте Heat Exchanger Monitor в разделе «Настройки → Устройства и службы».","card.open_panel":"История, журнал и расчёты","verdict.needs_cleaning":"Нужна промывка","verdict.cold_ahead":"Не хватит тепла с {date}","verdict.sensor_fault":"Проверьте датчики","verdict.at_limit":"Предел пройден","verdict.due_soon":"Промыть до {date}","verdict.not_loaded":"Мониторинг остановлен","verdict.no_data":"Нет показаний","verdict.implausible":"Показания не сходятся","verdict.misfit":"Показания не поддаются объяснению","verdict.just_cleaned":"Промывка записана","verdict.starting":"Запускается","verdict.learning":"Накопление данных: {done}","verdict.waiting":"Оценки пока нет","verdict.fine":"Промывка не нужна","verdict.idle":"Нет теплообмена","verdict.short_fouling":"Недогрев из-за загрязнения","verdict.short_primary_flow":"Недогрев: мало греющей воды","verdict.short_primary_temperature":"Недогрев: низкая Т1","verdict.short":"Недогрев","verdict.bypass":"Перенесите датчик Т2","verdict.unproven":"Оснований для промывки нет","verdict.start_unknown":"Он мог быть загрязнён с самого начала","verdict.maybe_at_limit":"Возможно, предел пройден","why.needs_cleaning":"Превышен предел загрязнения.","why.cold_ahead":"По прогнозу похолодает до {temperature}, дефицит тепла — до {shortfall}.","why.sensor_fault":"Показания одного из датчиков недостоверны и пока не учитываются.","why.at_limit":"Планируйте промывку. Если показания не изменятся, сработает сигнал.","why.due_soon":"Предел будет достигнут {when}.","why.not_loaded":"Теплообменник отключён в Home Assistant или не загрузился. См. «Настройки → Устройства и службы».","why.no_data":"Датчик не на связи, новых измерений нет.","why.implausible":"Таких температур у теплообменника быть не может. Проверьте, какой датчик на какой трубе.","why.misfit":"Одним загрязнением их не объяснить, поэтому оценка менее точна. Сверьте датчики с термометром, прежде всего на обеих обратках. Проверьте, на своей ли трубе каждый, плотно ли установлен, утеплён ли и не идёт ли вода в обход теплообменника.","why.just_cleaned":"С {date} измерения улучшения не показали, поэтому заключение пока прежнее.","why.starting":"Обрабатываем историю. Это ненадолго.","why.learning":"Для оценки нужно несколько часов работы в установившемся режиме.","why.waiting":"Ждём установившегося режима.","why.fine":"Прогнозировать срок пока рано.","why.idle":"Измерения продолжатся под нагрузкой.","why.short_fouling":"Чистый теплообменник при таком расходе справился бы.","why.short_primary_flow":"Промывка не поможет. Проверьте фильтр, регулирующий клапан и располагаемый напор на вводе.","why.short_primary_temperature":"Промывка не поможет. Даты для претензии теплоснабжающей организации есть в отчёте.","why.short":"Причина пока не ясна.","why.bypass":"Похоже, он стоит за перемычкой или трёхходовым клапаном, а там загрязнение не измерить. Поставьте его прямо на выходе из теплообменника.","why.unproven":"Прогнозировать срок пока рано.","why.start_unknown":"Это прояснят паспортные данные или записанная промывка. Если он был чистым, укажите это в настройках.","why.learning_rough":"Оценка пока грубая. Она уточнится за несколько дней под нагрузкой.","why.maybe_at_limit":"Оценка дошла до предела, но пока недостаточно точна, чтобы вызывать бригаду.","reason.cleanliness":"Чистота ниже предела.","reason.resistance":"Термическое сопротивление отложений выше предела.","reason.pressure_drop":"Перепад давления выше предела.","reason.capacity":"Не справится с похолоданием.","held.cleanliness":"Чистота опускалась ниже предела и пока не держится выше {value}.","held.resistance":"Сопротивление отложений превышало предел, а чистота пока не держится выше {value}.","held.pressure_drop":"Перепад давления превышал предел и пока не держится ниже {value} от него.","held.capacity":"Ожидался недогрев в холода, и надёжного запаса по прогнозу пока нет.","held.delay":"Подтверждение занимает до двух часов.","outlook.expected":"Следующая — около {date}, {when}.","outlook.not_expected":"По прогнозу загрязнение не достигнет предела.","outlook.range":"Возможный срок: {earliest} – {latest}.","outlook.wide_range":"Возможно, уже {earliest}, а может, и намного позже.","outlook.open_range":"Не раньше {earliest}.","fault.frozen":"{sensors}: показание не меняется.","fault.dead":"{sensors}: нет достоверных показаний.","fault.swapped":"{sensors}: похоже, перепутаны местами.","fault.heat_balance":"Тепловой баланс не сходится. Проверьте расходомеры и датчики.","fault.meter_scale":"Показания счётчика не сходятся с температурами. Проверьте единицы измерения.","fault.slipped":"{sensors}: похоже, датчик отошёл от трубы.","fault.too_slow":"{sensors}: данные приходят слишком редко.","fault.contradicted":"Счётчик показывает расход, а по датчикам теплообмена нет. Проверьте, стоят ли они на трубах.","fault.shared_meter":"Похоже, счётчик учитывает и другую нагрузку, например ГВС. Если так, укажите это в настройках.","input.hot_inlet":"Подача греющего контура (Т1)","input.hot_outlet":"Обратка греющего контура (Т2)","input.cold_inlet":"Обратка нагреваемого контура (Т21)","input.cold_outlet":"Подача нагреваемого контура (Т11)","input.hot_flow":"Расход греющего контура","input.cold_flow":"Расход нагреваемого контура","input.heat_power":"Мощность по теплосчётчику","input.heat_energy":"Энергия по теплосчётчику","input.outdoor_temperature":"Температура наружного воздуха","input.other":"Дополнительный датчик","input.hot_water.cold_inlet":"Вода на входе в теплообменник","input.hot_water.cold_outlet":"Горячая вода (Т3)","input.make_up_flow":"Расход холодной воды (В1)","input.circulation_flow":"Расход циркуляции","input.circulation_temperature":"Циркуляция (Т4)","input.units_in_service":"Число аппаратов в работе","input.supply_setpoint":"Уставка температуры подачи","side.heating.hot":"Греющий контур","side.heating.cold":"Нагреваемый контур","side.cooling.hot":"Охлаждаемый контур","side.cooling.cold":"Охлаждающий контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Обратка Т2","port.heating.cold_inlet":"Обратка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Обратка Т2","port.hot_water.cold_inlet":"Холодная В1","port.hot_water.cold_outlet":"Горячая Т3","port.cooling.hot_inlet":"Вход","port.cooling.hot_outlet":"Выход","port.cooling.cold_inlet":"Вход","port.cooling.cold_outlet":"Выход","regime.unsteady":"Нагрузка меняется; учитывается только установившийся режим.","regime.pinched":"Малая нагрузка: загрязнение сейчас видно плохо.","unit.flow":"м³/ч","unit.power":"кВт","unit.mass_flow":"т/ч","unit.gcal":"Гкал/ч",cleanliness:"Чистота",interval:"Доверительный интервал 95 %",phi_hint:"Φ/Φ₀ — величина без поправок, она меняется с нагрузкой. Ориентируйтесь на чистоту.",limit:"предел {value}",resistance:"Отложения, м²·К/кВт",boundary:"Держит график до",outdoors:"На улице",forecast_low:"Ожидается до",measured:"Измерено {when}.",within_the_hour:"менее часа назад",last_cleaning:"Последняя промывка — {date}.","basis.datasheet":"Эталон — паспорт.","basis.geometry":"Эталон рассчитан по геометрии.","basis.first_days":"Эталон — первые дни наблюдений.","basis.best_performance":"Эталон — лучший результат за время наблюдений.","basis.after_cleaning":"Эталон — работа после промывки.","basis.chosen_period":"Эталон — выбранный период.","view.season":"Сезон","view.boundary":"Граничная температура","vary.hot_inlet":"Температура Т1","vary.hot_flow":"Расход в Т1","vary.cold_flow":"Расход в Т11","chart.season_label":"Чистота по дням с 95-процентным интервалом и прогнозом.","chart.boundary_label":"До какой наружной температуры держится график при разной чистоте.","chart.keys":"Значения читаются стрелками влево и вправо.","chart.no_history":"Диаграмма появится после первых часов установившегося режима.","chart.no_boundary":"При этих настройках граничной температуры нет.","chart.lacks_outdoor":"Не задана расчётная наружная температура. Укажите её в настройках теплообменника, в разделе «Температурный график».","chart.lacks_curve":"Не задан температурный график. Укажите в настройках теплообменника его подачу и обратку (например, 95/70 °C) или четыре температуры из паспорта.","chart.lacks_both":"Не заданы расчётная наружная температура и температурный график (например, 95/70 °C). Укажите их в настройках теплообменника. Вместо графика подойдут четыре температуры из паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Минимум по прогнозу","chart.limit":"Предел","chart.recorded":"Промывка","chart.detected":"Обнаруженная промывка","chart.today":"Сегодня {temperature}","cleaning.button":"Записать промывку","cleaning.title":"Записать промывку?","cleaning.method":"Способ","cleaning.chemical":"Химическая, без разборки","cleaning.opened":"С разборкой","cleaning.new_gaskets":"Прокладки заменены","cleaning.time":"Время окончания","cleaning.note":"Примечание (необязательно)","cleaning.help":"Чистота изменится, когда результат подтвердят измерения.","cleaning.done":"Промывка записана","cleaning.undo":"Отменить запись","report.button":"Отчёт","report.title":"Отчёт","report.preparing":"Готовим отчёт…","report.open":"Открыть отчёт для печати","report.csv":"Скачать историю по дням (CSV)","report.help":"Ссылки действуют недолго.","report.dismiss":"Закрыть",request_failed:"Home Assistant не ответил. Проверьте связь и повторите.","condition.clean":"Чистый","condition.acceptable":"Допустимое загрязнение","condition.fouled":"Загрязнён","fleet.title":"Теплообменники","fleet.attention":"Требуют внимания: {count} из {total}","fleet.calm":"Внимания не требуют","fleet.due":"срок {date}","fleet.steady":"стабильно","fleet.trend":"{change}/мес.","fleet.start_unknown":"Исходное состояние неизвестно","supply.deficit":"Температура подачи на {deficit} ниже заданной.","supply.network":"Т1 — {actual}, а должна быть {expected}.",at_least:"Чистота — не ниже {value}.","scheme.loop":"Циркуляция Т4","scheme.mixed":"Смесь В1 + Т4","scheme.no_probe":"Т21, без датчика","scheme.shared_meter":"Другая нагрузка на том же счётчике","scheme.in_service":"Аппаратов в работе: {count} из {total}","changeover.title":"Записать переход на резервный аппарат?","changeover.time":"Время переключения","changeover.help":"С этого момента оценка относится к другому аппарату. Промывкой это не считается.","changeover.done":"Переход на резерв записан","log.confirm":"Записать","log.dismiss":"Отмена","log.save":"Сохранить","log.correct_title":"Исправить запись","log.corrected":"Запись исправлена","log.deleted":"Запись удалена",undo:"Отменить",not_allowed:"У вашей учётной записи нет на это прав."}});var lr,ar=f(()=>{lr={"picker.exchanger":"Теплообмінник","picker.exchanger_description":"Чи потрібне промивання і до якого терміну: поточні температури та графік за сезон.","picker.fleet":"Парк теплообмінників","picker.fleet_description":"Усі теплообмінники, найтерміновіші вгорі.","editor.device_id":"Теплообмінник","editor.name":"Назва (якщо порожньо — як у пристрою)","editor.view":"Діаграма під час відкриття","editor.show_schematic":"Показувати схему","editor.show_chart":"Показувати діаграми","editor.show_actions":"Показувати кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообмінники (усі, якщо не вибрано)","editor.invalid":"Неприпустиме значення параметра «{option}».","card.loading":"Завантаження…","card.unreachable":"Моніторинг не запущено","card.unreachable_help":"Інтеграцію Heat Exchanger Monitor не завантажено. Якщо Home Assistant запускається, картка заповниться сама.","card.unconfigured":"Виберіть теплообмінник","card.unconfigured_help":"Відкрийте налаштування картки та вкажіть його.","card.deleted":"Теплообмінник не знайдено","card.deleted_help":"Його видалено або ви не маєте до нього доступу. Виберіть інший у налаштуваннях картки.","card.empty":"Теплообмінників поки немає","card.empty_help":"Додайте Heat Exchanger Monitor у розділі «Налаштування → Пристрої та сервіси».","card.open_panel":"Історія, журнал і розрахунки","verdict.needs_cleaning":"Потрібне промивання","verdict.cold_ahead":"Забракне тепла з {date}","verdict.sensor_fault":"Перевірте датчики","verdict.at_limit":"Межу перейдено","verdict.due_soon":"Промити до {date}","verdict.not_loaded":"Моніторинг зупинено","verdict.no_data":"Немає показів","verdict.implausible":"Покази не сходяться","verdict.misfit":"Покази не вдається пояснити","verdict.just_cleaned":"Промивання записано","verdict.starting":"Запускається","verdict.learning":"Накопичення даних: {done}","verdict.waiting":"Оцінки поки немає","verdict.fine":"Промивання не потрібне","verdict.idle":"Немає теплообміну","verdict.short_fouling":"Недогрів через забруднення","verdict.short_primary_flow":"Недогрів: мала витрата гріючої води","verdict.short_primary_temperature":"Недогрів: низька Т1","verdict.short":"Недогрів","verdict.bypass":"Перенесіть датчик Т2","verdict.unproven":"Підстав для промивання немає","verdict.start_unknown":"Він міг бути забруднений від самого початку","verdict.maybe_at_limit":"Можливо, межу перейдено","why.needs_cleaning":"Перевищено межу забруднення.","why.cold_ahead":"За прогнозом похолодає до {temperature}, дефіцит тепла — до {shortfall}.","why.sensor_fault":"Покази одного з датчиків недостовірні й поки не враховуються.","why.at_limit":"Плануйте промивання. Якщо покази не зміняться, спрацює сигнал.","why.due_soon":"Межі буде досягнуто {when}.","why.not_loaded":"Теплообмінник вимкнено в Home Assistant або він не завантажився. Див. «Налаштування → Пристрої та сервіси».","why.no_data":"Датчик не на зв’язку, нових вимірювань немає.","why.implausible":"Таких температур у теплообмінника бути не може. Перевірте, який датчик на якій трубі.","why.misfit":"Самим лише забрудненням їх не пояснити, тому оцінка менш точна. Звірте датчики з термометром, насамперед на обох зворотках. Перевірте, чи на своїй трубі кожен, чи щільно встановлений, чи утеплений і чи не йде вода в обхід теплообмінника.","why.just_cleaned":"Від {date} вимірювання не показали поліпшення, тому висновок поки той самий.","why.starting":"Обробляємо історію. Це ненадовго.","why.learning":"Для оцінки потрібно кілька годин роботи в усталеному режимі.","why.waiting":"Чекаємо на усталений режим.","why.fine":"Прогнозувати термін поки зарано.","why.idle":"Вимірювання продовжаться під навантаженням.","why.short_fouling":"Чистий теплообмінник за такої витрати впорався б.","why.short_primary_flow":"Промивання не допоможе. Перевірте фільтр, регулювальний клапан і наявний напір на вводі.","why.short_primary_temperature":"Промивання не допоможе. Дати для претензії теплопостачальній організації є у звіті.","why.short":"Причина поки не зрозуміла.","why.bypass":"Схоже, він стоїть за перемичкою або триходовим клапаном, а там забруднення не виміряти. Встановіть його безпосередньо на виході з теплообмінника.","why.unproven":"Прогнозувати термін поки зарано.","why.start_unknown":"Це прояснять паспортні дані або записане промивання. Якщо він був чистий, зазначте це в налаштуваннях.","why.learning_rough":"Оцінка поки приблизна. Вона уточниться за кілька днів під навантаженням.","why.maybe_at_limit":"Оцінка дійшла до межі, але поки недостатньо точна, щоб викликати бригаду.","reason.cleanliness":"Чистота нижча за межу.","reason.resistance":"Термічний опір відкладень вищий за межу.","reason.pressure_drop":"Перепад тиску вищий за межу.","reason.capacity":"Не впорається з похолоданням.","held.cleanliness":"Чистота опускалася нижче межі й поки не тримається вище за {value}.","held.resistance":"Опір відкладень перевищував межу, а чистота поки не тримається вище за {value}.","held.pressure_drop":"Перепад тиску перевищував межу й поки не тримається нижче за {value} від неї.","held.capacity":"Очікувався недогрів у холоди, і надійного запасу за прогнозом поки немає.","held.delay":"Підтвердження триває до двох годин.","outlook.expected":"Наступне — близько {date}, {when}.","outlook.not_expected":"За прогнозом забруднення не досягне межі.","outlook.range":"Можливий термін: {earliest} – {latest}.","outlook.wide_range":"Можливо, вже {earliest}, а може, й набагато пізніше.","outlook.open_range":"Не раніше {earliest}.","fault.frozen":"{sensors}: показ не змінюється.","fault.dead":"{sensors}: немає достовірних показів.","fault.swapped":"{sensors}: схоже, датчики переплутано.","fault.heat_balance":"Тепловий баланс не сходиться. Перевірте витратоміри й датчики.","fault.meter_scale":"Покази лічильника не узгоджуються з температурами. Перевірте одиниці вимірювання.","fault.slipped":"{sensors}: схоже, датчик відійшов від труби.","fault.too_slow":"{sensors}: дані надходять надто рідко.","fault.contradicted":"Лічильник показує витрату, а за датчиками теплообміну немає. Перевірте, чи стоять вони на трубах.","fault.shared_meter":"Схоже, лічильник обліковує й інше навантаження, наприклад ГВП. Якщо так, зазначте це в налаштуваннях.","input.hot_inlet":"Подача гріючого контуру (Т1)","input.hot_outlet":"Зворотка гріючого контуру (Т2)","input.cold_inlet":"Зворотка контуру, що нагрівається (Т21)","input.cold_outlet":"Подача контуру, що нагрівається (Т11)","input.hot_flow":"Витрата гріючого контуру","input.cold_flow":"Витрата контуру, що нагрівається","input.heat_power":"Потужність за теплолічильником","input.heat_energy":"Енергія за теплолічильником","input.outdoor_temperature":"Температура зовнішнього повітря","input.other":"Додатковий датчик","input.hot_water.cold_inlet":"Вода на вході в теплообмінник","input.hot_water.cold_outlet":"Гаряча вода (Т3)","input.make_up_flow":"Витрата холодної води (В1)","input.circulation_flow":"Витрата циркуляції","input.circulation_temperature":"Циркуляція (Т4)","input.units_in_service":"Кількість апаратів у роботі","input.supply_setpoint":"Уставка температури подачі","side.heating.hot":"Гріючий контур","side.heating.cold":"Контур, що нагрівається","side.cooling.hot":"Контур, що охолоджується","side.cooling.cold":"Охолоджувальний контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Зворотка Т2","port.heating.cold_inlet":"Зворотка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Зворотка Т2","port.hot_water.cold_inlet":"Холодна В1","port.hot_water.cold_outlet":"Гаряча Т3","port.cooling.hot_inlet":"Вхід","port.cooling.hot_outlet":"Вихід","port.cooling.cold_inlet":"Вхід","port.cooling.cold_outlet":"Вихід","regime.unsteady":"Навантаження змінюється; враховується лише усталений режим.","regime.pinched":"Мале навантаження: забруднення зараз видно погано.","unit.flow":"м³/год","unit.power":"кВт","unit.mass_flow":"т/год","unit.gcal":"Гкал/год",cleanliness:"Чистота",interval:"Довірчий інтервал 95 %",phi_hint:"Φ/Φ₀ — величина без поправок, вона змінюється з навантаженням. Орієнтуйтеся на чистоту.",limit:"межа {value}",resistance:"Відкладення, м²·К/кВт",boundary:"Тримає графік до",outdoors:"Надворі",forecast_low:"Очікується до",measured:"Виміряно {when}.",within_the_hour:"менше години тому",last_cleaning:"Останнє промивання — {date}.","basis.datasheet":"Еталон — паспорт.","basis.geometry":"Еталон розраховано за геометрією.","basis.first_days":"Еталон — перші дні спостережень.","basis.best_performance":"Еталон — найкращий результат за час спостережень.","basis.after_cleaning":"Еталон — робота після промивання.","basis.chosen_period":"Еталон — вибраний період.","view.season":"Сезон","view.boundary":"Гранична температура","vary.hot_inlet":"Температура Т1","vary.hot_flow":"Витрата в Т1","vary.cold_flow":"Витрата в Т11","chart.season_label":"Чистота за днями з 95-відсотковим інтервалом і прогнозом.","chart.boundary_label":"До якої зовнішньої температури тримається графік за різної чистоти.","chart.keys":"Значення читаються стрілками ліворуч і праворуч.","chart.no_history":"Діаграма з’явиться після перших годин усталеного режиму.","chart.no_boundary":"За цих налаштувань граничної температури немає.","chart.lacks_outdoor":"Не задано розрахункову зовнішню температуру. Вкажіть її в налаштуваннях теплообмінника, у розділі «Температурний графік».","chart.lacks_curve":"Не задано температурний графік. Вкажіть у налаштуваннях теплообмінника його подачу й зворотку (наприклад, 95/70 °C) або чотири температури з паспорта.","chart.lacks_both":"Не задано розрахункову зовнішню температуру й температурний графік (наприклад, 95/70 °C). Вкажіть їх у налаштуваннях теплообмінника. Замість графіка підійдуть чотири температури з паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Мінімум за прогнозом","chart.limit":"Межа","chart.recorded":"Промивання","chart.detected":"Виявлене промивання","chart.today":"Сьогодні {temperature}","cleaning.button":"Записати промивання","cleaning.title":"Записати промивання?","cleaning.method":"Спосіб","cleaning.chemical":"Хімічне, без розбирання","cleaning.opened":"З розбиранням","cleaning.new_gaskets":"Прокладки замінено","cleaning.time":"Час завершення","cleaning.note":"Примітка (необов’язково)","cleaning.help":"Чистота зміниться, коли результат підтвердять вимірювання.","cleaning.done":"Промивання записано","cleaning.undo":"Скасувати запис","report.button":"Звіт","report.title":"Звіт","report.preparing":"Готуємо звіт…","report.open":"Відкрити звіт для друку","report.csv":"Завантажити історію за днями (CSV)","report.help":"Посилання діють недовго.","report.dismiss":"Закрити",request_failed:"Home Assistant не відповів. Перевірте зв’язок і повторіть.","condition.clean":"Чистий","condition.acceptable":"Допустиме забруднення","condition.fouled":"Забруднений","fleet.title":"Теплообмінники","fleet.attention":"Потребують уваги: {count} із {total}","fleet.calm":"Уваги не потребують","fleet.due":"термін {date}","fleet.steady":"стабільно","fleet.trend":"{change}/міс.","fleet.start_unknown":"Початковий стан невідомий","supply.deficit":"Температура подачі на {deficit} нижча за задану.","supply.network":"Т1 — {actual}, а має бути {expected}.",at_least:"Чистота — щонайменше {value}.","scheme.loop":"Циркуляція Т4","scheme.mixed":"Суміш В1 + Т4","scheme.no_probe":"Т21, без датчика","scheme.shared_meter":"Інше навантаження на тому самому лічильнику","scheme.in_service":"Апаратів у роботі: {count} із {total}","changeover.title":"Записати перехід на резервний апарат?","changeover.time":"Час перемикання","changeover.help":"Відтоді оцінка стосується іншого апарата. Промиванням це не вважається.","changeover.done":"Перехід на резерв записано","log.confirm":"Записати","log.dismiss":"Скасувати","log.save":"Зберегти","log.correct_title":"Виправити запис","log.corrected":"Запис виправлено","log.deleted":"Запис видалено",undo:"Скасувати",not_allowed:"Ваш обліковий запис не має на це прав."}});function dr(t){let[e=""]=t.split("-");return e in ht?e:"en"}function li(t,e={}){return t.replace(/\{(\w+)\}/g,(n,r)=>e[r]??fe)}function ur(t,e,n){return li(ht[dr(t)][e],n)}function te(t,e){return ur(document.documentElement.lang,t,e)}function q(t,e){return Math.round((Date.parse(e)-Date.parse(t))/pt)}function hr(t,e){return t.toLocaleString("sv",{timeZone:e}).slice(0,16).replace(" ","T")}var ht,fe,pt,si,ai,Kt,cr,ut,ne=f(()=>{"use strict";rr();ir();ar();ht={en:or,ru:sr,uk:lr},fe="—",pt=864e5,si=1163,ai=36e5,Kt=" ",cr={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0};ut=class{constructor({locale:e,config:n}){this.language=dr(e.language),this.dateLanguage=e.language.startsWith(this.language)?e.language:this.language,this.numberLanguage=e.number_format in cr?cr[e.number_format]:e.language,this.grouping=e.number_format!=="none",this.temperatureUnit=n.unit_system.temperature}text(e,n){return ur(this.language,e,n)}number(e,n=0){return e===null?fe:(Number(e.toFixed(n))+0).toLocaleString(this.numberLanguage,{minimumFractionDigits:n,maximumFractionDigits:n,useGrouping:this.grouping}).replace("-","−")}quantity(e,n,r){return e===null?fe:`${this.number(e,n)}${Kt}${r}`}amount(e,n){let r=Math.abs(e??0),o=r===0||r>=100?0:r>=1?1:2;return this.quantity(e,o,n)}duty(e,n){if(!n||e===null)return this.amount(e,this.text("unit.power"));let r=e/si,o=r===0?0:r>=1?2:r>=.01?3:4;return this.quantity(r,o,this.text("unit.gcal"))}percent(e){return e===null?fe:`${this.number(e)}${this.language==="en"?"":Kt}%`}percentRange(e,n){return`${this.number(e)}–${this.percent(n)}`}degrees(e){return this.temperatureUnit==="°F"?e*1.8+32:e}temperature(e,n=1){return e===null?fe:this.quantity(this.degrees(e),n,this.temperatureUnit)}difference(e){return this.quantity(this.degrees(e)-this.degrees(0),0,this.temperatureUnit)}date(e,n,r="long"){let o=Math.abs(q(n,e))>180?"numeric":void 0;return this.calendar(Date.parse(e),{day:"numeric",month:r,year:o})}span(e,n,r){let o=i=>e.slice(0,4)===n.slice(0,4)?this.date(i,r,"short"):this.calendar(Date.parse(i),{day:"numeric",month:"short",year:"numeric"});return[o(e),o(n)]}calendar(e,n){return new Date(e).toLocaleDateString(this.dateLanguage,{...n,timeZone:"UTC"}).replace(/\s[гр]\.$/,"").replace(/ /g,Kt)}relativeDay(e,n){let r=q(n,e),o=new Intl.RelativeTimeFormat(this.dateLanguage,{numeric:"auto"});return Math.abs(r)<60?o.format(r,"day"):o.format(Math.round(r/30.4),"month")}age(e,n,r=Date.now()){let o=Math.floor((r-Date.parse(e))/ai);return o<1?this.text("within_the_hour"):o>=48?this.relativeDay(e.slice(0,10),n):new Intl.RelativeTimeFormat(this.dateLanguage).format(-o,"hour")}}});function ft(t,e,n,r){return p`<div class="choices" role="group">
    ${t.map(o=>p`<button type="button" aria-pressed=${o===e} @click=${()=>r(o)}>
          ${n(o)}
        </button>`)}
  </div>`}var Gt=f(()=>{"use strict";k()});function fr(t,e){return t.locale!==e?.locale||t.config!==e.config}async function mr(t,e,n){return(await t.callWS({type:"call_service",domain:D,service:e,service_data:n,return_response:!0})).response}async function be(t,e,n){let r=n??{};if(r.code==="unauthorized")return e.text("not_allowed");let{translation_domain:o,translation_key:i}=r,s=o&&await t.loadBackendTranslation("exceptions",o).catch(()=>{}),a=`component.${o}.exceptions.${i}.message`;return s&&s(a,r.translation_placeholders)||r.code&&r.message||e.text("request_failed")}function Xt(t,e){let n={id:D,message:t,action:e,duration:e?1e4:6e3};document.querySelector("home-assistant")?.dispatchEvent(new CustomEvent("hass-notification",{detail:n}))}function gr(t,e){t.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}))}var D,pr,V=f(()=>{"use strict";D="heat_exchanger",pr="/heat-exchanger"});var W,$e=f(()=>{"use strict";k();W=w`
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
`});function mt(t,e,n,r){return Je(...t,4).map(o=>b`
      <line class="grid" x1=${$.left} x2=${n} y1=${e(o)} y2=${e(o)} />
      <text x=${$.left-4} y=${e(o)+4} text-anchor="end">${r(o)}</text>`)}function gt(t,e){return b`
    <line class="grid" x1=${t} x2=${t} y1=${$.bottom} y2=${$.bottom+4} />
    <text x=${t} y=${Zt-4} text-anchor="middle">${e}</text>`}function re(t,e){return p`<span><svg width="16" height="12" aria-hidden="true">${t}</svg>${e}</span>`}var Zt,$,C,Qt=f(()=>{"use strict";et();k();k();ee();V();$e();Zt=176,$={left:34,top:16,bottom:Zt-20};C=class extends L{constructor(){super(...arguments);this.width=0;this.failed=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}willUpdate(n){n.has("deviceId")&&(this.data=void 0);let r=`${this.deviceId} ${this.status.revision}`,o=this.failed&&n.has("status");(r!==this.requested||o)&&this.load(r)}async load(n){this.requested=n;let r=await this.hass.callWS({type:`${D}/${this.command}`,device_id:this.deviceId}).catch(()=>{});n===this.requested&&(this.failed=!r,this.data=r??this.data)}render(){let n=this.locale.text(this.failed?"request_failed":"card.loading"),r=this.data&&this.width?this.plot(this.data):n;if(typeof r=="string")return p`<p class="empty muted">${r}</p>`;let o=r.stops[this.cursor??-1],i=s=>this.point(s,r);return p`<svg
        class="plot"
        height=${Zt}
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
        ${o?b`<line class="cursor" x1=${o.x} x2=${o.x} y1=${$.top} y2=${$.bottom} />`:u}
      </svg>
      <div class="caption muted">
        <div class="legend ${o?"covered":""}">${r.legend}</div>
        <p class="readout" aria-live="polite">${o?.readout()}</p>
      </div>`}point(n,{stops:r}){let o=n.clientX-n.currentTarget.getBoundingClientRect().left,i=r.map(s=>Math.abs(s.x-o));this.cursor=i.indexOf(Math.min(...i))}step(n,{stops:r,home:o}){let i=this.cursor??o,s=r.length-1,a={ArrowLeft:i-1,ArrowRight:i+1,Home:0,End:s}[n.key];a!==void 0&&(n.preventDefault(),this.cursor=Math.min(Math.max(a,0),s))}rest(){this.cursor=void 0}};C.styles=[W,w`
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
    `],x([S({attribute:!1})],C.prototype,"hass",2),x([S({attribute:!1})],C.prototype,"locale",2),x([S({attribute:!1})],C.prototype,"deviceId",2),x([S({attribute:!1})],C.prototype,"status",2),x([A()],C.prototype,"width",2),x([A()],C.prototype,"data",2),x([A()],C.prototype,"failed",2),x([A()],C.prototype,"cursor",2)});function ke([t,e],[n,r]){return o=>{let i=e===t?.5:(o-t)/(e-t);return n+Math.min(Math.max(i,0),1)*(r-n)}}function yt(t,e){let n=[];return t.forEach((r,o)=>{o&&e(r,t[o-1])?n.at(-1).push(r):n.push([r])}),n}function Be(t){let e=([n,r])=>`${n.toFixed(1)} ${r.toFixed(1)}`;return t.map(n=>`M${n.map(e).join("L")}h0`).join("")}var Jt=f(()=>{"use strict"});var ci,di,Te,yr=f(()=>{"use strict";et();k();ee();ne();Gt();Qt();Jt();ci=["hot_inlet","hot_flow","cold_flow"],di=["1 4","5 4","none","9 3 1 3"],Te=class extends C{constructor(){super(...arguments);this.varied="hot_inlet";this.command="boundary_curves"}render(){let n=this.status.boundary_lacks;return n?p`<p class="empty muted">${this.locale.text(`chart.lacks_${n}`)}</p>`:p`<p class="muted">${this.locale.text("chart.boundary_label")}</p>
      ${super.render()}
      ${ft(ci,this.varied,r=>this.locale.text(`vary.${r}`),r=>this.varied=r)}`}plot({cleanliness:n,families:r}){let{locale:o}=this,{estimate:i,boundary_outdoor_temperature:s,capacity:a}=this.status,l=r[this.varied],c=a?.coldest??null,h=l.flatMap(y=>y.boundary);if(h.every(y=>y===null))return o.text("chart.no_boundary");let d=[...h,s,c].filter(y=>y!==null).map(y=>o.degrees(y)),m=this.width-14,g=[n[0],n.at(-1)],_=ke(g,[$.left,m]),T=An(Math.min(...d),Math.max(...d),8),I=ke(T,[$.bottom,$.top]),M=y=>I(o.degrees(y)),Ge=({boundary:y})=>{let z=[...y.keys()].filter(B=>y[B]!==null);return Be(yt(z,(B,Y)=>B===Y+1).map(B=>B.map(Y=>[_(n[Y]),M(y[Y])])))},Pe=(y,z)=>{let B=di[l.filter(({present:Y})=>!Y).indexOf(y)]??"none";return b`<path class="line ${y.present?"":"other"}" stroke-dasharray=${B} d=${z} />`},F=i?.cleanliness??100,j=n.map(y=>Math.abs(y-F));return{label:o.text("chart.boundary_label"),marks:[mt(T,I,m,y=>`${o.number(y)}°`),Je(...g,5).map(y=>gt(_(y),o.percent(y))),c===null?u:b`<line class="threshold" x1=${$.left} x2=${m} y1=${M(c)} y2=${M(c)} />`,[...l].sort((y,z)=>+y.present-+z.present).map(y=>Pe(y,Ge(y))),i&&s!==null?b`<line class="leader" x1=${_(F)} x2=${_(F)} y1=${$.top-3} y2=${M(s)} />
            <circle class="today" cx=${_(F)} cy=${M(s)} r="6" />
            <text class="label" x=${_(F)+(F>60?6:-6)} y=${$.top-6}
              text-anchor=${F>60?"end":"start"}>
              ${o.text("chart.today",{temperature:o.temperature(s)})}
            </text>`:u],stops:n.map((y,z)=>({x:_(y),readout:()=>this.readout(y,l,z)})),home:j.indexOf(Math.min(...j)),legend:[l.map(y=>re(Pe(y,"M1 6h15"),this.name(y))),c===null?u:re(b`<path class="threshold" d="M0 6h16" />`,o.text("chart.forecast_low"))]}}readout(n,r,o){let{locale:i}=this,s=r.map(a=>{let l=a.boundary[o]??null,c=l===null?fe:`${i.number(i.degrees(l))}°`;return`${this.name(a)}: ${c}`});return`${i.text("cleanliness")} ${i.percent(n)}
${s.join(" · ")}`}name({value:n}){return this.varied==="hot_inlet"?this.locale.temperature(n,0):this.locale.percent(n)}};Te.styles=[C.styles,w`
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
    `],x([A()],Te.prototype,"varied",2)});function E(t,e,n,r){function o(i){return t(i=arguments.length===0?new Date:new Date(+i)),i}return o.floor=i=>(t(i=new Date(+i)),i),o.ceil=i=>(t(i=new Date(i-1)),e(i,1),t(i),i),o.round=i=>{let s=o(i),a=o.ceil(i);return i-s<a-i?s:a},o.offset=(i,s)=>(e(i=new Date(+i),s==null?1:Math.floor(s)),i),o.range=(i,s,a)=>{let l=[];if(i=o.ceil(i),a=a==null?1:Math.floor(a),!(i<s)||!(a>0))return l;let c;do l.push(c=new Date(+i)),e(i,a),t(i);while(c<i&&i<s);return l},o.filter=i=>E(s=>{if(s>=s)for(;t(s),!i(s);)s.setTime(s-1)},(s,a)=>{if(s>=s)if(a<0)for(;++a<=0;)for(;e(s,-1),!i(s););else for(;--a>=0;)for(;e(s,1),!i(s););}),n&&(o.count=(i,s)=>(en.setTime(+i),tn.setTime(+s),t(en),t(tn),Math.floor(n(en,tn))),o.every=i=>(i=Math.floor(i),!isFinite(i)||!(i>0)?null:i>1?o.filter(r?s=>r(s)%i===0:s=>o.count(0,s)%i===0):o)),o}function me(t){return E(e=>{e.setDate(e.getDate()-(e.getDay()+7-t)%7),e.setHours(0,0,0,0)},(e,n)=>{e.setDate(e.getDate()+n*7)},(e,n)=>(n-e-(n.getTimezoneOffset()-e.getTimezoneOffset())*H)/rn)}function ge(t){return E(e=>{e.setUTCDate(e.getUTCDate()-(e.getUTCDay()+7-t)%7),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCDate(e.getUTCDate()+n*7)},(e,n)=>(n-e)/rn)}function Mr(t,e,n,r,o,i){let s=[[qe,1,Z],[qe,5,5*Z],[qe,15,15*Z],[qe,30,30*Z],[i,1,H],[i,5,5*H],[i,15,15*H],[i,30,30*H],[o,1,Q],[o,3,3*Q],[o,6,6*Q],[o,12,12*Q],[r,1,J],[r,2,2*J],[n,1,rn],[e,1,_r],[e,3,3*_r],[t,1,nn]];function a(c,h,d){let m=h<c;m&&([c,h]=[h,c]);let g=d&&typeof d.range=="function"?d:l(c,h,d),_=g?g.range(c,+h+1):[];return m?_.reverse():_}function l(c,h,d){let m=Math.abs(h-c)/d,g=Qe(([,,I])=>I).right(s,m);if(g===s.length)return t.every(Ut(c/nn,h/nn,d));if(g===0)return _t.every(Math.max(Ut(c,h,d),1));let[_,T]=s[m/s[g-1][2]<s[g][2]/m?g-1:g];return _.every(T)}return[a,l]}var en,tn,_t,Ua,Z,H,Q,J,rn,_r,nn,qe,Ia,xr,Na,vr,Oa,wr,Fa,br,ja,$r,za,ui,Ba,kr,qa,Tr,hi,pi,fi,mi,gi,yi,Va,Wa,Ya,Ka,Ga,Xa,Za,Sr,_i,xi,vi,wi,bi,$i,Qa,Ja,el,tl,nl,rl,ol,Ar,il,Er,sl,on,al,sn,ll,Cr,cl,dl,ul,Rr=f(()=>{et();en=new Date,tn=new Date;_t=E(()=>{},(t,e)=>{t.setTime(+t+e)},(t,e)=>e-t);_t.every=t=>(t=Math.floor(t),!isFinite(t)||!(t>0)?null:t>1?E(e=>{e.setTime(Math.floor(e/t)*t)},(e,n)=>{e.setTime(+e+n*t)},(e,n)=>(n-e)/t):_t);Ua=_t.range,Z=1e3,H=Z*60,Q=H*60,J=Q*24,rn=J*7,_r=J*30,nn=J*365,qe=E(t=>{t.setTime(t-t.getMilliseconds())},(t,e)=>{t.setTime(+t+e*Z)},(t,e)=>(e-t)/Z,t=>t.getUTCSeconds()),Ia=qe.range,xr=E(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*Z)},(t,e)=>{t.setTime(+t+e*H)},(t,e)=>(e-t)/H,t=>t.getMinutes()),Na=xr.range,vr=E(t=>{t.setUTCSeconds(0,0)},(t,e)=>{t.setTime(+t+e*H)},(t,e)=>(e-t)/H,t=>t.getUTCMinutes()),Oa=vr.range,wr=E(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*Z-t.getMinutes()*H)},(t,e)=>{t.setTime(+t+e*Q)},(t,e)=>(e-t)/Q,t=>t.getHours()),Fa=wr.range,br=E(t=>{t.setUTCMinutes(0,0,0)},(t,e)=>{t.setTime(+t+e*Q)},(t,e)=>(e-t)/Q,t=>t.getUTCHours()),ja=br.range,$r=E(t=>t.setHours(0,0,0,0),(t,e)=>t.setDate(t.getDate()+e),(t,e)=>(e-t-(e.getTimezoneOffset()-t.getTimezoneOffset())*H)/J,t=>t.getDate()-1),za=$r.range,ui=E(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/J,t=>t.getUTCDate()-1),Ba=ui.range,kr=E(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/J,t=>Math.floor(t/J)),qa=kr.range;Tr=me(0),hi=me(1),pi=me(2),fi=me(3),mi=me(4),gi=me(5),yi=me(6),Va=Tr.range,Wa=hi.range,Ya=pi.range,Ka=fi.range,Ga=mi.range,Xa=gi.range,Za=yi.range;Sr=ge(0),_i=ge(1),xi=ge(2),vi=ge(3),wi=ge(4),bi=ge(5),$i=ge(6),Qa=Sr.range,Ja=_i.range,el=xi.range,tl=vi.range,nl=wi.range,rl=bi.range,ol=$i.range,Ar=E(t=>{t.setDate(1),t.setHours(0,0,0,0)},(t,e)=>{t.setMonth(t.getMonth()+e)},(t,e)=>e.getMonth()-t.getMonth()+(e.getFullYear()-t.getFullYear())*12,t=>t.getMonth()),il=Ar.range,Er=E(t=>{t.setUTCDate(1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCMonth(t.getUTCMonth()+e)},(t,e)=>e.getUTCMonth()-t.getUTCMonth()+(e.getUTCFullYear()-t.getUTCFullYear())*12,t=>t.getUTCMonth()),sl=Er.range,on=E(t=>{t.setMonth(0,1),t.setHours(0,0,0,0)},(t,e)=>{t.setFullYear(t.getFullYear()+e)},(t,e)=>e.getFullYear()-t.getFullYear(),t=>t.getFullYear());on.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:E(e=>{e.setFullYear(Math.floor(e.getFullYear()/t)*t),e.setMonth(0,1),e.setHours(0,0,0,0)},(e,n)=>{e.setFullYear(e.getFullYear()+n*t)});al=on.range,sn=E(t=>{t.setUTCMonth(0,1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCFullYear(t.getUTCFullYear()+e)},(t,e)=>e.getUTCFullYear()-t.getUTCFullYear(),t=>t.getUTCFullYear());sn.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:E(e=>{e.setUTCFullYear(Math.floor(e.getUTCFullYear()/t)*t),e.setUTCMonth(0,1),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCFullYear(e.getUTCFullYear()+n*t)});ll=sn.range;[Cr,cl]=Mr(sn,Er,Sr,kr,br,vr),[dl,ul]=Mr(on,Ar,Tr,$r,wr,xr)});function Ai(t,e,n){let r=q(t.days[0]?.date??e,e),o=n?q(e,n):1/0,i=o<=Math.max(60,2*r)?Math.max(14,o):Math.max(14,r/3);return t.forecast.filter(({date:s})=>q(e,s)<=i)}var ki,Ti,Si,Dr,Ve,Pr=f(()=>{"use strict";Rr();k();ne();Qt();Jt();ki=7,Ti=3,Si=64;Dr=(t,e,n)=>b`<path class="cleaning ${n}" d="M${t-4.5} ${e}h9l-4.5 8z" />`,Ve=class extends C{constructor(){super(...arguments);this.command="season"}plot(n){let{locale:r}=this,{today:o,limit:i,forecast:s}=this.status,a=n.days,[l]=a,c=a.at(-1);if(!l||!c)return r.text("chart.no_history");let h=s.outlook==="expected"?s.due:null,d=Ai(n,o,h),m=[...a,...d.filter(({date:v})=>v>c.date)],g=Date.parse(d.at(-1)?.date??o),_=Math.min(Date.parse(l.date),g-ki*pt),T=this.width-6,I=ke([_,g],[$.left+2,T-12]),M=v=>I(Date.parse(v)),Ge=m.map(({cleanliness:v})=>v),Pe=Math.max(100,...Ge.map(v=>Math.ceil(v/5)*5)),F=Math.max(0,Math.floor(Math.min(i??100,...Ge)/10-.8)*10),j=ke([F,Pe],[$.bottom,$.top]),y=(v,P)=>v.map(bn=>[M(bn.date),j(bn[P])]),z=v=>Be(v.map(P=>y(P,"cleanliness"))),B=v=>Be(v.map(P=>[...y(P,"low"),...y(P,"high").reverse()])),Y=yt(a,(v,P)=>q(P.date,v.date)<=Ti),vn=d.length?[d]:[],wn=n.cleanings.filter(({date:v})=>Date.parse(v)>=_),Ro=[...new Set(wn.map(({source:v})=>v))];return{label:r.text("chart.season_label"),marks:[mt([F,Pe],j,T,v=>r.percent(v)),this.timeTicks(_,g,(T-$.left)/Si).map(([v,P])=>gt(I(v),P)),b`<path class="band" d=${B(Y)} />
          <path class="band forecast" d=${B(vn)} />`,i===null?u:b`<line class="threshold" x1=${$.left} x2=${T} y1=${j(i)} y2=${j(i)} />`,wn.map(({date:v,source:P})=>b`
            <line class="cleaned" x1=${M(v)} x2=${M(v)} y1=${$.top-4} y2=${$.bottom} />
            ${Dr(M(v),$.top-12,P)}`),b`<path class="line measured" d=${z(Y)} />
          <path class="line forecast" d=${z(vn)} />
          <circle class="today" cx=${M(c.date)} cy=${j(c.cleanliness)} r="5" />`,h&&i!==null&&Date.parse(h)<=g?b`<path class="due" d="M${M(h)} ${j(i)-6}l6 6-6 6-6-6z" />
            <text class="label" x=${M(h)+12} y=${j(i)+18} text-anchor="end">
              ${r.date(h,o,"short")}
            </text>`:u],stops:m.map((v,P)=>({x:M(v.date),readout:()=>this.readout(v,P>=a.length,n)})),home:a.length-1,legend:[re(b`<path class="band" d="M0 1h16v10H0z" /><path class="line" d="M1 6h14" />`,r.text("chart.cleanliness")),d.length?re(b`<path class="line forecast" d="M1 6h14" />`,r.text("chart.forecast")):u,i===null?u:re(b`<path class="threshold" d="M0 6h16" />`,r.text("chart.limit")),Ro.map(v=>re(Dr(8,2,v),r.text(`chart.${v}`)))]}}timeTicks(n,r,o){let s=Cr(new Date(n),new Date(r),o).filter(c=>c.getTime()%pt===0),a=s.every(c=>c.getUTCDate()===1),l=c=>a?c.getUTCMonth()===0?{year:"numeric"}:{month:"short"}:{day:"numeric",month:"short"};return s.map(c=>[+c,this.locale.calendar(+c,l(c))])}readout(n,r,{cleanings:o}){let{locale:i}=this;return[i.date(n.date,this.status.today),`${i.percent(n.cleanliness)} (${i.percentRange(n.low,n.high)})`,...r?[i.text("chart.forecast")]:[],...o.filter(({date:s})=>s===n.date).map(({source:s})=>i.text(`chart.${s}`))].join(" · ")}};Ve.styles=[C.styles,w`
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
    `]});var Hr,Ei,an,Lr,ln,Ur,vl,wl,Ir=f(()=>{X();Hr=Symbol.for(""),Ei=t=>{if(t?.r===Hr)return t?._$litStatic$},an=(t,...e)=>({_$litStatic$:e.reduce((n,r,o)=>n+(i=>{if(i._$litStatic$!==void 0)return i._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${i}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(r)+t[o+1],t[0]),r:Hr}),Lr=new Map,ln=t=>(e,...n)=>{let r=n.length,o,i,s=[],a=[],l,c=0,h=!1;for(;c<r;){for(l=e[c];c<r&&(i=n[c],(o=Ei(i))!==void 0);)l+=o+e[++c],h=!0;c!==r&&a.push(i),s.push(l),c++}if(c===r&&s.push(e[r]),h){let d=s.join("$$lit$$");(e=Lr.get(d))===void 0&&(s.raw=s,Lr.set(d,e=s)),n=a}return t(e,...n)},Ur=ln(p),vl=ln(b),wl=ln(zn)});var Nr=f(()=>{Ir()});function vt(t,e){return{schema:t,assertConfig:e,computeLabel:({name:n})=>te(`editor.${n}`)}}function Se(t,e,n){if(e!=null&&!n)throw new Error(te("editor.invalid",{option:t}))}var xt,oe,cn=f(()=>{"use strict";k();ee();V();ne();xt={filter:{integration:D}};oe=class extends L{getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(){return!!(this.hass&&this.config)}willUpdate(e){this.hass&&(e.has("hass")||!this.locale)&&(this.locale=new ut(this.hass))}};x([S({attribute:!1,hasChanged:(e,n)=>fr(e,n)})],oe.prototype,"hass",2),x([A()],oe.prototype,"config",2)});var wt,Ae,ie,bt=f(()=>{wt={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Ae=t=>(...e)=>({_$litDirective$:t,values:e}),ie=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,n,r){this._$Ct=e,this._$AM=n,this._$Ci=r}_$AS(e,n){return this.update(e,n)}update(e,n){return this.render(...n)}}});var Or,Mi,$t,Fr=f(()=>{X();bt();Or="important",Mi=" !"+Or,$t=Ae(class extends ie{constructor(t){if(super(t),t.type!==wt.ATTRIBUTE||t.name!=="style"||t.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(t){return Object.keys(t).reduce((e,n)=>{let r=t[n];return r==null?e:e+`${n=n.includes("-")?n:n.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(t,[e]){let{style:n}=t.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?n.removeProperty(r):n[r]=null);for(let r in e){let o=e[r];if(o!=null){this.ft.add(r);let i=typeof o=="string"&&o.endsWith(Mi);r.includes("-")||i?n.setProperty(r,i?o.slice(0,-11):o,i?Or:""):n[r]=o}}return N}})});var dn=f(()=>{Fr()});function We(t,e,n,r){return t?p`<button
    class=${e}
    title=${r??u}
    @click=${o=>gr(o.currentTarget,t)}
  >
    ${n}
  </button>`:p`<div class=${e} title=${r??u}>${n}</div>`}var un=f(()=>{"use strict";k();V()});function kt({estimate:t,at_least:e},n){return t||e===null?n.percent(t?.cleanliness??null):`≥ ${n.percent(Math.floor(e))}`}function Ci({condition:t,reference:e}){return t==="fouled"?"alarm":t===null||t==="clean"&&e?.start_unknown?"neutral":t==="clean"?"good":"warning"}function Tt(t){let{estimate:e,limit:n,at_least:r}=t,o=(i,s)=>p`<span class=${i} style=${$t(s)}></span>`;return p`<span class="gauge ${Ci(t)}" aria-hidden="true">
    ${e?[o("interval",{left:se(e.low),right:se(100-e.high)}),o("level",{left:"0",width:se(e.cleanliness)})]:u}
    ${r===null?u:o("interval",{left:se(r),right:"0"})}
    ${n===null?u:o("limit",{left:se(n)})}
  </span>`}var se,St,Ye=f(()=>{"use strict";k();dn();se=t=>`${Math.min(Math.max(t,0),100)}%`;St=w`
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
`});function At(t,e,n,r="",o){return We(t,`figure ${r}`,p`<span class="muted">${e}</span> <span class="value">${n}</span>`,o)}function jr(t,e){let{estimate:n,entities:r,limit:o,phi_ratio:i}=t;if(!n&&i===null&&t.at_least===null)return u;let s=e.text("phi_hint"),a=n&&i!==null&&Math.abs(100*i-n.cleanliness)>Ri,l=n&&e.percentRange(n.low,n.high);return p`<section class="fouling">
    <div class="figures">
      ${We(r.cleanliness,"figure main",p`<span class="muted">${e.text("cleanliness")}</span>
          <span>
            <span class="value">${kt(t,e)}</span>
            <span class="muted" title=${e.text("interval")}>${l}</span>
          </span>`)}
      ${At(r.phi_ratio,"Φ/Φ₀",e.number(i,2),"",s)}
      ${At(r.fouling_resistance,e.text("resistance"),e.number(n?.fouling_resistance??null,2))}
    </div>
    ${Tt(t)}
    ${o===null?u:p`<span
            class="muted limit-label"
            style=${$t({left:se(o),translate:`-${se(o)}`})}
            >${e.text("limit",{value:e.percent(o)})}</span
          >`}
    ${a?p`<p class="muted hint">${s}</p>`:u}
  </section>`}function zr(t,e){let{boundary_outdoor_temperature:n,capacity:r,entities:o,live:i}=t;if(n===null)return u;let s=(a,l,c)=>{if(c===null)return u;let h=c<n,d=`${h?"▼ ":""}${e.temperature(c,0)}`;return At(a,l,d,h?"alarm too-cold":"")};return p`<section class="figures weather">
    ${At(o.boundary_outdoor_temperature,e.text("boundary"),e.temperature(n))}
    ${s(o.outdoor_temperature??o.weather,e.text("outdoors"),i.outdoor)}
    ${s(o.weather,e.text("forecast_low"),r?.coldest??null)}
  </section>`}var Ri,Br,qr=f(()=>{"use strict";k();dn();un();Ye();Ri=10;Br=w`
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
`});function hn({tone:t,icon:e,headline:n,detail:r,progress:o}){return p`<div class="banner ${t}" role="status">
    <ha-icon .icon=${e}></ha-icon>
    <div>
      <h3>${n}</h3>
      <p>${r}</p>
      ${o===void 0?u:p`<progress max="100" value=${o} aria-label=${n}></progress>`}
    </div>
  </div>`}function Vr({tone:t,icon:e,headline:n,detail:r},o=u){return p`<div class="notice ${t}">
    <ha-icon .icon=${e}></ha-icon>
    <p><b>${n}.</b> ${r} ${o}</p>
  </div>`}function Ee(t,e){return hn({tone:"neutral",icon:Di[t],headline:e.text(`card.${t}`),detail:t==="loading"?"":e.text(`card.${t}_help`)})}var Di,Et,Mt=f(()=>{"use strict";k();Di={loading:"mdi:timer-sand",unreachable:"mdi:power-plug-off-outline",unconfigured:"mdi:gesture-tap",deleted:"mdi:delete-off-outline",empty:"mdi:plus-circle-outline"};Et=w`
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
`});function Yr(t,e){let{operation:n,pipework:r,data_status:o}=t,{scheme:i}=r,s=d=>t.faults.some(m=>m.kind===d),a=r.shared_meter||s("shared_meter"),l=i==="hot_water_mixed_loop"||i==="hot_water_loop_apart",c=[i,o==="idle"&&"stopped",s("bypass")&&"bypassed",a&&"shared"],h=[r.units>1&&e.text("scheme.in_service",{count:e.number(r.in_service),total:e.number(r.units)}),(o==="unsteady"||o==="pinched")&&e.text(`regime.${o}`)].filter(Boolean);return p`<section class="schematic ${c.filter(Boolean).join(" ")}">
    ${Wr("hot",t,e)} ${Ke("hot_inlet",t,e)}
    ${Ke("hot_outlet",t,e)}
    ${a?p`<div class="port branch other-load">
            <span class="reading"></span><span class="pipe"></span>
            <span class="muted">${e.text("scheme.shared_meter")}</span>
          </div>`:u}
    <span class="duty"
      >${n.duty===null?u:e.duty(n.duty,t.gcal)}</span
    >
    <svg class="plates" viewBox="0 0 56 104" aria-hidden="true">
      ${r.units>1?Li:u}${Pi}
    </svg>
    ${Wr("cold",t,e)} ${Ke("cold_outlet",t,e)}
    ${Ke("cold_inlet",t,e)}
    ${l?Ke("circulation_temperature",t,e):u}
    ${h.map(d=>p`<p class="muted regime">${d}</p>`)}
  </section>`}function Wr(t,e,n){let r=e.gcal?e.mass_flow[t]:e.operation[`${t}_flow`],o=n.text(e.gcal?"unit.mass_flow":"unit.flow");return p`<span class="circuit ${t} muted">
    ${n.text(`side.${e.application==="cooling"?"cooling":"heating"}.${t}`)}
    ${r===null?u:p`<b>${n.amount(r,o)}</b>`}
  </span>`}function Ke(t,e,n){let r=e.faults.some(({inputs:a})=>a.includes(t)),[o,i]=Hi(t,e,n),s=t==="circulation_temperature"?"branch":"";return We(e.entities[t],`port ${t} ${s} ${r?"warning faulty":""}`,p`<span class="reading">
        ${r?p`<ha-icon
                icon="mdi:alert"
                role="img"
                aria-label=${n.text("verdict.sensor_fault")}
              ></ha-icon>`:u}
        ${i}
      </span>
      <span class="pipe"></span>
      <span class="muted">${n.text(o)}</span>`)}function Hi(t,e,n){let{scheme:r}=e.pipework,o=n.temperature(e.live[t]);if(t==="circulation_temperature")return["scheme.loop",r==="hot_water_loop_apart"?o:""];if(t==="cold_inlet"&&r==="hot_water_mixed_loop")return["scheme.mixed",o];if(t==="cold_inlet"&&r==="three_probes"){let i=e.operation.cold_inlet;return["scheme.no_probe",i===null?"":`≈ ${n.temperature(i,0)}`]}return[`port.${e.application}.${t}`,o]}var Pi,Li,Kr,Gr=f(()=>{"use strict";k();un();Pi=b`
  <rect x="1" y="1" width="54" height="102" rx="7" />
  <path class="hot" d="M12 13v78M28 13v78M44 13v78" />
  <path class="cold" d="M20 13v78M36 13v78" />`,Li=b`<rect x="7" y="7" width="54" height="102" rx="7" />`;Kr=w`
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
`});var Me,pn=f(()=>{"use strict";V();Me=class{constructor(e,n,r){this.hass=e;this.locale=n;this.deviceId=r;this.complain=async e=>Xt(await be(this.hass,this.locale,e))}async amend(e,n){let{undo:r}=await this.send(e);Xt(n,{text:this.locale.text("undo"),action:()=>{this.send(r).catch(this.complain)}})}amendNow(e,n){return this.amend(e,n).catch(this.complain)}send(e){return this.hass.callWS({type:`${D}/amend_log`,device_id:this.deviceId,...e})}}});function fn({status:t,starting:e},n){if(!t)return[R(e?"starting":"not_loaded",n)];let r=[Fi,Bi,Wi,qi,Yi].map(a=>a(t,n)).filter(a=>a!==void 0).sort((a,l)=>Ct.indexOf(a.kind)-Ct.indexOf(l.kind)),[o=R("waiting",n),...i]=r,s=i.filter(({kind:a})=>a!=="fine"&&a!=="unproven");return[o,...s,...zi(t,n)]}function Zr([t,...e]){let n=e.filter(({kind:i})=>Ni.includes(i)),r=e.filter(({kind:i})=>Oi.includes(i)),o=[...n,t,...r];return[o,e.filter(i=>!o.includes(i))]}function Qr(t,e){let n=({status:i})=>i?.forecast.outlook==="expected"&&i.forecast.due||"9999",r=({status:i})=>i?.estimate?.cleanliness??1e3,o=new Intl.Collator(e.language,{numeric:!0});return[...t].map(i=>{let[s,...a]=fn(i,e);return{exchanger:i,verdict:s,others:a}}).sort((i,s)=>Ct.indexOf(i.verdict.kind)-Ct.indexOf(s.verdict.kind)||n(i.exchanger).localeCompare(n(s.exchanger))||r(i.exchanger)-r(s.exchanger)||o.compare(i.exchanger.name,s.exchanger.name))}function R(t,e,n,r){let[o,i]=Xr[t],s=e.text(`verdict.${t}`,r);return{kind:t,tone:o,icon:i,headline:s,detail:n??e.text(`why.${t}`)}}function Fi(t,e){let{estimate:n,forecast:r,today:o}=t;if(t.needs_cleaning)return R("needs_cleaning",e,ji(t,e)||void 0);if(!n||t.needs_cleaning===null)return;if(r.outlook==="reached"||n.cleanliness<(t.limit??0))return R(t.condition==="fouled"?"at_limit":"maybe_at_limit",e);let i=t.reference?.start_unknown&&n.low<(t.limit??0)?"unproven":"fine";if(r.outlook==="not_expected")return R(i,e,e.text("outlook.not_expected"));if(!r.due)return R(i,e);let s=e.date(r.due,o),a=e.relativeDay(r.due,o),l=Vi(t,e);return q(o,r.due)<=Ui?R("due_soon",e,e.text("why.due_soon",{when:a})+l,{date:s}):R(i,e,e.text("outlook.expected",{date:s,when:a})+l)}function ji({reasons:t,held:e},n){let r=t.filter(i=>!(i in e));return r.length?r.map(i=>n.text(`reason.${i}`)).join(`
`):t.map(i=>{let s=n.text(`held.${i}`,{value:n.percent(e[i]??null)});return i===t.filter(l=>l!=="capacity").at(-1)?`${s} ${n.text("held.delay")}`:s}).join(`
`)}function zi(t,e){let{unconfirmed_cleaning:n,estimate:r,reference:o,today:i}=t,s=[];if(n){let a=e.date(n.slice(0,10),i);s.push(R("just_cleaned",e,e.text("why.just_cleaned",{date:a})))}return r&&o?.start_unknown&&!t.needs_cleaning&&s.push(R("start_unknown",e)),s}function Bi({supply:t},e){if(!t?.short)return;let n=t.cause?`short_${t.cause}`:"short",{hot_inlet:r,expected_hot_inlet:o}=t,i=[e.text("supply.deficit",{deficit:e.difference(t.deficit)})];return t.cause==="primary_temperature"&&r!==null&&o!==null&&i.push(e.text("supply.network",{actual:e.temperature(r,0),expected:e.temperature(o,0)})),R(n,e,[...i,e.text(`why.${n}`)].join(`
`))}function qi({faults:t,at_least:e},n){if(!t.some(({kind:o})=>o==="bypass"))return;let r=[n.text("why.bypass")];return e!==null&&r.push(n.text("at_least",{value:n.percent(Math.floor(e))})),R("bypass",n,r.join(`
`))}function Vi({forecast:t,today:e},n){let{due:r,earliest:o,latest:i}=t;if(!r||!o||o===i)return"";let s;if(i&&q(r,i)<=Ii){let[a,l]=n.span(o,i,e);s=n.text("outlook.range",{earliest:a,latest:l})}else s=n.text(i?"outlook.wide_range":"outlook.open_range",{earliest:n.date(o,e,"short")});return`
${s.replace(/\.\.$/,".")}`}function Wi({capacity:t,today:e},n){if(!t?.at_risk)return;let r=n.text("why.cold_ahead",{temperature:n.temperature(t.coldest,0),shortfall:n.percent(t.shortfall===null?null:Math.ceil(t.shortfall))}),o=n.date(t.date??e,e);return R("cold_ahead",n,r,{date:o})}function Yi(t,e){let{faults:n,data_status:r,learned:o,reference:i}=t,s=n.flatMap(h=>Ki(h,t,e)??[]);if(s.length||r==="sensor_fault"&&!n.length)return R("sensor_fault",e,s.join(`
`)||void 0);if(r==="idle"||r==="no_data"||r==="implausible")return R(r,e);if(t.misfit)return R("misfit",e);let a=i?.basis==="datasheet"||i?.basis==="geometry",l=o>0&&o<100&&!a&&!n.length;if(r!=="learning"&&!l)return;let c=t.estimate?e.text("why.learning_rough"):void 0;return{...R("learning",e,c,{done:e.percent(o)}),progress:o}}function Ki({kind:t,inputs:e},{application:n},r){if(t==="bypass")return;let o=e.map(i=>{let s=i.replace("_mass",""),a=[`input.${n}.${s}`,`input.${s}`].find(l=>l in ht.en);return r.text(a??"input.other")});return r.text(`fault.${t}`,{sensors:o.join(", ")})}var Xr,Ct,Ui,Ii,Ni,Oi,mn=f(()=>{"use strict";ne();Xr={needs_cleaning:["alarm","mdi:alert-octagon"],short_fouling:["alarm","mdi:radiator-off"],short_primary_flow:["alarm","mdi:pipe-valve"],short_primary_temperature:["alarm","mdi:thermometer-chevron-down"],short:["alarm","mdi:thermometer-low"],cold_ahead:["alarm","mdi:snowflake-alert"],bypass:["warning","mdi:call-split"],sensor_fault:["warning","mdi:thermometer-alert"],at_limit:["warning","mdi:alert"],maybe_at_limit:["warning","mdi:alert-circle-outline"],due_soon:["warning","mdi:calendar-alert"],not_loaded:["warning","mdi:power-plug-off-outline"],no_data:["warning","mdi:access-point-off"],implausible:["warning","mdi:help-rhombus-outline"],misfit:["warning","mdi:approximately-equal"],starting:["neutral","mdi:history"],learning:["neutral","mdi:school-outline"],waiting:["neutral","mdi:timer-sand"],unproven:["neutral","mdi:check-circle-outline"],fine:["good","mdi:check-circle"],idle:["neutral","mdi:pause-circle-outline"],just_cleaned:["neutral","mdi:progress-check"],start_unknown:["neutral","mdi:help-circle-outline"]},Ct=Object.keys(Xr),Ui=30,Ii=365,Ni=["implausible","misfit","sensor_fault","bypass"],Oi=["short_primary_flow","short_primary_temperature"]});function Jr(t,e,n){let[r,o]=Zr(fn(t,n)),i=t.status?.unconfirmed_cleaning,s=i&&t.may_control?p`<button
          class="link"
          @click=${()=>new Me(e,n,t.device_id).amendNow({remove:[{kind:"cleaning",time:i}]},n.text("log.deleted"))}
        >
          ${n.text("cleaning.undo")}
        </button>`:u;return[r.map(hn),o.map(a=>Vr(a,a.kind==="just_cleaned"?s:u))]}function eo({estimate:t,reference:e,last_cleaning:n,today:r},o){let i=[t&&o.text("measured",{when:o.age(t.measured_at,r)}),t&&e&&o.text(`basis.${e.basis}`),n&&o.text("last_cleaning",{date:o.date(n.slice(0,10),r)})].filter(Boolean);return i.length?p`<p class="muted footnote">${i.join(" ")}</p>`:u}var to=f(()=>{"use strict";k();pn();mn();Mt()});var Ce,gn=f(()=>{"use strict";V();Ce=class{constructor(e,n){this.host=e;this.query=n;this.failed=!1;this.attached=!1;this.follow=()=>{let{hass:e}=this.host,n=this.query();if(!this.attached||!e||!n)return;this.connection||(this.connection=e.connection,this.connection.addEventListener("ready",this.follow),this.connection.addEventListener("disconnected",this.forget));let r=JSON.stringify([n,e.config.components.includes(D),e.config.state]);r===this.active?.key||!this.connection.connected||(this.stop(),this.start(this.connection,n,r))};this.forget=()=>{this.active=void 0};e.addController(this)}hostConnected(){this.attached=!0,this.follow()}hostUpdate(){this.follow()}hostDisconnected(){this.attached=!1,this.stop(),this.connection?.removeEventListener("ready",this.follow),this.connection?.removeEventListener("disconnected",this.forget),this.connection=void 0}start(e,n,r){let o=new Map,i=a=>{if(this.active===s){for(let[l,c]of Object.entries(a))c?o.set(l,c):o.delete(l);this.show(o)}},s={key:r,unsubscribe:e.subscribeMessage(i,{type:`${D}/subscribe`,...n},{resubscribe:!1}).catch(()=>{this.active===s&&this.show(void 0)})};this.active=s}show(e){this.exchangers=e,this.failed=!e,this.host.requestUpdate()}stop(){this.active?.unsubscribe.then(e=>e?.()).catch(()=>{}),this.forget()}}});function no(t){Se("device_id",t.device_id,typeof t.device_id=="string"),Se("view",t.view,yn.includes(t.view));for(let e of ro)Se(e,t[e],typeof t[e]=="boolean")}var Gi,yn,ro,ye,oo=f(()=>{"use strict";k();ee();Nr();cn();V();ne();Gt();qr();Ye();Mt();Gr();to();$e();gn();Gi={season:an`heat-exchanger-season-chart`,boundary:an`heat-exchanger-boundary-chart`},yn=["season","boundary"],ro=["show_schematic","show_chart","show_actions"];ye=class extends oe{constructor(){super(...arguments);this.embedded=!1;this.view="season";this.subscription=new Ce(this,()=>this.config?.device_id?{device_ids:[this.config.device_id],detail:!0}:void 0)}static getStubConfig(n){return{device_id:Object.values(n.devices).find(({identifiers:o})=>o.some(([i])=>i===D))?.id}}static getConfigForm(){let n=yn.map(r=>({value:r,label:te(`view.${r}`)}));return vt([{name:"device_id",required:!0,selector:{device:xt}},{name:"name",selector:{text:{}}},{name:"view",selector:{select:{mode:"dropdown",options:n}}},...ro.map(r=>({name:r,default:!0,selector:{boolean:{}}}))],no)}setConfig(n){no(n),n.device_id!==this.config?.device_id&&(this.subscription.exchangers=void 0),this.config=n,this.view=n.view??"season"}getCardSize(){let{show_schematic:n=!0,show_chart:r=!0,show_actions:o=!0}=this.config??{};return 6+(n?3:0)+(r?5:0)+(o?1:0)}render(){let n=p`<div class="stack content">${this.content(this.config)}</div>`;return this.embedded?n:p`<ha-card>${n}</ha-card>`}content(n){let{locale:r}=this,{exchangers:o,failed:i}=this.subscription;if(!n.device_id)return Ee("unconfigured",r);if(!o)return Ee(i?"unreachable":"loading",r);let s=o.get(n.device_id),a=n.name||s?.name,l=a&&!this.embedded?p`<h2>${a}</h2>`:u;if(!s)return[l,Ee("deleted",r)];let{status:c}=s,d=[this.embedded?u:p`<header>
          ${l}
          <a
            href="${pr}/${s.config_entry_id}"
            title=${r.text("card.open_panel")}
            aria-label=${r.text("card.open_panel")}
          >
            <ha-icon icon="mdi:chevron-right"></ha-icon>
          </a>
        </header>`,Jr(s,this.hass,r)];return c?this.details(n,s,c,d):d}details(n,r,o,i){let{locale:s}=this,{show_schematic:a=!0,show_chart:l=!0,show_actions:c=!0}=n,h=l&&o.estimate;return p`<div class="stack ${h?"columns":""}">
      <div class="stack">
        ${i} ${jr(o,s)} ${zr(o,s)}
        ${a?Yr(o,s):u}
      </div>
      <div class="stack">
        ${h?this.charts(r,o):u} ${eo(o,s)}
        ${c?p`<heat-exchanger-actions
                .hass=${this.hass}
                .locale=${s}
                .exchanger=${r}
              ></heat-exchanger-actions>`:u}
      </div>
    </div>`}charts({device_id:n},r){let o=r.application==="heating",i=Gi[o?this.view:"season"];return p`<section class="charts">
      ${o?ft(yn,this.view,s=>this.locale.text(`view.${s}`),s=>this.view=s):u}
      ${Ur`<${i}
        .hass=${this.hass} .locale=${this.locale} .deviceId=${n} .status=${r}
      ></${i}>`}
    </section>`}};ye.styles=[W,Et,St,Br,Kr,w`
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
    `],x([S({type:Boolean})],ye.prototype,"embedded",2),x([A()],ye.prototype,"view",2)});var Xi,io,so,Re,ae,Zi,Rt,ao,Dt,_n=f(()=>{X();({I:Xi}=Vn),io=t=>t,so=()=>document.createComment(""),Re=(t,e,n)=>{let r=t._$AA.parentNode,o=e===void 0?t._$AB:e._$AA;if(n===void 0){let i=r.insertBefore(so(),o),s=r.insertBefore(so(),o);n=new Xi(i,s,t,t.options)}else{let i=n._$AB.nextSibling,s=n._$AM,a=s!==t;if(a){let l;n._$AQ?.(t),n._$AM=t,n._$AP!==void 0&&(l=t._$AU)!==s._$AU&&n._$AP(l)}if(i!==o||a){let l=n._$AA;for(;l!==i;){let c=io(l).nextSibling;io(r).insertBefore(l,o),l=c}}}return n},ae=(t,e,n=t)=>(t._$AI(e,n),t),Zi={},Rt=(t,e=Zi)=>t._$AH=e,ao=t=>t._$AH,Dt=t=>{t._$AR(),t._$AA.remove()}});var lo,co,uo=f(()=>{X();bt();_n();lo=(t,e,n)=>{let r=new Map;for(let o=e;o<=n;o++)r.set(t[o],o);return r},co=Ae(class extends ie{constructor(t){if(super(t),t.type!==wt.CHILD)throw Error("repeat() can only be used in text expressions")}dt(t,e,n){let r;n===void 0?n=e:e!==void 0&&(r=e);let o=[],i=[],s=0;for(let a of t)o[s]=r?r(a,s):s,i[s]=n(a,s),s++;return{values:i,keys:o}}render(t,e,n){return this.dt(t,e,n).values}update(t,[e,n,r]){let o=ao(t),{values:i,keys:s}=this.dt(e,n,r);if(!Array.isArray(o))return this.ut=s,i;let a=this.ut??=[],l=[],c,h,d=0,m=o.length-1,g=0,_=i.length-1;for(;d<=m&&g<=_;)if(o[d]===null)d++;else if(o[m]===null)m--;else if(a[d]===s[g])l[g]=ae(o[d],i[g]),d++,g++;else if(a[m]===s[_])l[_]=ae(o[m],i[_]),m--,_--;else if(a[d]===s[_])l[_]=ae(o[d],i[_]),Re(t,l[_+1],o[d]),d++,_--;else if(a[m]===s[g])l[g]=ae(o[m],i[g]),Re(t,o[d],o[m]),m--,g++;else if(c===void 0&&(c=lo(s,g,_),h=lo(a,d,m)),c.has(a[d]))if(c.has(a[m])){let T=h.get(s[g]),I=T!==void 0?o[T]:null;if(I===null){let M=Re(t,o[d]);ae(M,i[g]),l[g]=M}else l[g]=ae(I,i[g]),Re(t,o[d],I),o[T]=null;g++}else Dt(o[m]),m--;else Dt(o[d]),d++;for(;g<=_;){let T=Re(t,l[_+1]);ae(T,i[g]),l[g++]=T}for(;d<=m;){let T=o[d++];T!==null&&Dt(T)}return this.ut=s,Rt(t,l),N}})});var ho=f(()=>{uo()});function fo(t,e){let n=t.filter(({verdict:r})=>po(r));return e.text(n.length?"fleet.attention":"fleet.calm",{count:e.number(n.length),total:e.number(t.length)})}function mo({exchanger:t,verdict:e,others:n},r,o){let{name:i,status:s}=t,a=n.filter(l=>po(l)||l.kind==="just_cleaned");return p`<ha-icon class="badge" .icon=${e.icon}></ha-icon>
    <span class="words">
      <span class="name">${i}</span>
      <span class="verdict">${e.headline}</span>
      ${a.map(({headline:l})=>p`<span class="also">${l}</span>`)}
      <span class="muted">${s&&Ji(s,e,r)}</span>
    </span>
    ${s&&(s.estimate||s.at_least!==null)?p`<span class="level-column">
            <span class="percent" title=${r.text("cleanliness")}
              >${kt(s,r)}</span
            >
            ${Tt(s)}
            <span class="muted trend">${es(s.monthly_loss,r)}</span>
          </span>`:u}
    <ha-icon class="chevron" icon="mdi:chevron-${o}"></ha-icon>`}function Ji({condition:t,forecast:e,reference:n,today:r},{kind:o},i){let s=n?.start_unknown&&t!=="fouled",a=t?[i.text(s?"fleet.start_unknown":`condition.${t}`)]:[];return e.outlook==="expected"&&e.due&&a.push(o==="due_soon"?i.relativeDay(e.due,r):i.text("fleet.due",{date:i.date(e.due,r,"short")})),a.join(" · ")}function es(t,e){return t===null?"":t<Qi?e.text("fleet.steady"):e.text("fleet.trend",{change:e.percent(-t)})}var Qi,po,go,yo=f(()=>{"use strict";k();Ye();Qi=.5,po=({tone:t})=>t==="alarm"||t==="warning";go=w`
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
`});function _o({device_ids:t}){Se("device_ids",t,Array.isArray(t)&&t.every(e=>typeof e=="string"))}var De,xo=f(()=>{"use strict";k();ee();ho();cn();yo();Ye();Mt();$e();gn();mn();De=class extends oe{constructor(){super(...arguments);this.subscription=new Ce(this,()=>{let n=this.config?.device_ids;return this.config&&{device_ids:n?.length?n:void 0}})}static getConfigForm(){return vt([{name:"title",selector:{text:{}}},{name:"device_ids",selector:{device:{...xt,multiple:!0}}}],_o)}setConfig(n){_o(n),this.config=n}getCardSize(){return 1+Math.ceil(1.5*(this.subscription.exchangers?.size??2))}render(){let{locale:n}=this,{exchangers:r,failed:o}=this.subscription,i=Qr(r?.values()??[],n),s=this.config?.device_ids?.length?"deleted":"empty",a=o?"unreachable":"loading";return p`<ha-card>
      <header>
        <h2>${this.config?.title||n.text("fleet.title")}</h2>
        ${i.length?p`<p class="muted" role="status">${fo(i,n)}</p>`:u}
      </header>
      ${i.length?p`<ul class="rows">
              ${co(i,({exchanger:l})=>l.device_id,l=>this.row(l))}
            </ul>`:Ee(r?s:a,n)}
    </ha-card>`}row(n){let r=n.exchanger.device_id,o=r===this.expanded;return p`<li>
      <button
        class="row ${n.verdict.tone}"
        aria-expanded=${o}
        @click=${()=>this.expanded=o?void 0:r}
      >
        ${mo(n,this.locale,o?"up":"down")}
      </button>
      ${o?p`<heat-exchanger-card
              embedded
              .hass=${this.hass}
              .config=${{device_id:r}}
            ></heat-exchanger-card>`:u}
    </li>`}};De.styles=[W,Et,St,go,w`
      ha-card {
        overflow: hidden;
      }
      header {
        padding: 16px 16px 12px;
      }
      .banner {
        margin: 0 16px 16px;
      }
    `],x([A()],De.prototype,"expanded",2)});function Pt(t){return t?p`<p class="alarm error" role="alert">${t}</p>`:u}var Lt,xn=f(()=>{"use strict";k();Lt=w`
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
`});function ts(t,e){return p`<a class="action filled" href=${t.url} target="_blank" rel="noreferrer">
      <ha-icon icon="mdi:printer-outline"></ha-icon>${e.text("report.open")}
    </a>
    <a class="action" href=${t.csv_url} download>
      <ha-icon icon="mdi:table-arrow-down"></ha-icon>${e.text("report.csv")}
    </a>
    <p class="muted">${e.text("report.help")}</p>`}var O,vo=f(()=>{"use strict";k();ee();V();$e();xn();O=class extends L{render(){let{locale:e,exchanger:n}=this;return p`<div class="buttons">
        ${n.may_control?p`<button class="action wide" @click=${()=>this.logDialog.open("cleaning")}>
                <ha-icon icon="mdi:broom"></ha-icon>${e.text("cleaning.button")}
              </button>`:u}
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
        ${this.report?this.reportForm(this.report):u}
      </dialog>`}reportForm({links:e,error:n}){let{locale:r}=this;return p`<form method="dialog">
      <header>
        <h2 id="title">${r.text("report.title")}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${e?ts(e,r):Pt(n)}
      ${e||n?u:p`<p role="status">${r.text("report.preparing")}</p>`}
      <footer class="buttons">
        <button class="action plain">${r.text("report.dismiss")}</button>
      </footer>
    </form>`}async createReport(){let{hass:e,locale:n}=this;this.report={},await this.updateComplete,this.dialog.showModal();let r={config_entry_id:this.exchanger.config_entry_id,language:n.language};try{this.report={links:await mr(e,"create_report",r)}}catch(o){this.report={error:await be(e,n,o)}}}};O.styles=[W,Lt],x([S({attribute:!1})],O.prototype,"hass",2),x([S({attribute:!1})],O.prototype,"locale",2),x([S({attribute:!1})],O.prototype,"exchanger",2),x([A()],O.prototype,"report",2),x([ze("dialog")],O.prototype,"dialog",2),x([ze("heat-exchanger-log-dialog")],O.prototype,"logDialog",2)});var wo,bo=f(()=>{X();bt();_n();wo=Ae(class extends ie{constructor(){super(...arguments),this.key=u}render(t,e){return this.key=t,e}update(t,[e,n]){return e!==this.key&&(Rt(t),this.key=e),n}})});var $o=f(()=>{bo()});function ko({source:t,time:e}){return t==="detected"?{add:[{kind:"dismissal",time:e}]}:{remove:[{kind:t==="recorded"?"cleaning":t,time:e}]}}var To=f(()=>{"use strict"});function os({kind:t,old:e,shown:n},r){let o=r.get("time"),i=o===n?e?.time:o,s=r.get("method"),a=t==="cleaning"&&{method:s,new_gaskets:s==="opened"&&r.has("new_gaskets"),note:r.get("note")},{add:l=[],remove:c=[]}=e?ko(e):{};return{remove:c,add:[...l,{kind:t,time:i,...a}]}}var ns,rs,U,So=f(()=>{"use strict";k();ee();$o();To();V();ne();pn();$e();xn();ns=["chemical","opened"],rs=500,U=class extends L{constructor(){super(...arguments);this.busy=!1}async open(n,r){let o=r?.time.slice(0,16)??hr(new Date,this.hass.config.time_zone);this.task={kind:n,old:r,shown:o},this.error=void 0,await this.updateComplete,this.dialog.showModal()}render(){let{task:n}=this;return p`<dialog aria-labelledby="title">
      ${n?wo(n,this.form(n)):u}
    </dialog>`}form({kind:n,old:r,shown:o}){let{locale:i}=this;return p`<form @submit=${this.submit}>
      <header>
        <h2 id="title">${i.text(r?"log.correct_title":`${n}.title`)}</h2>
        <p>${this.exchanger.name}</p>
      </header>
      ${n==="cleaning"?this.methods(r):u}
      <label class="field">
        <span class="muted">${i.text(`${n}.time`)}</span>
        <input type="datetime-local" name="time" value=${o} required />
      </label>
      ${n==="cleaning"?p`<label class="field">
              <span class="muted">${i.text("cleaning.note")}</span>
              <input
                name="note"
                value=${r?.note??""}
                maxlength=${rs}
                autocomplete="off"
              />
            </label>`:u}
      <p class="muted">${i.text(`${n}.help`)}</p>
      ${Pt(this.error)}
      <footer class="buttons">
        <button type="button" class="action plain" @click=${()=>this.dialog.close()}>
          ${i.text("log.dismiss")}
        </button>
        <button class="action filled" ?disabled=${this.busy}>
          ${i.text(r?"log.save":"log.confirm")}
        </button>
      </footer>
    </form>`}methods(n){let{locale:r}=this,o=n?n.method:"chemical";return p`<fieldset>
      <legend class="muted">${r.text("cleaning.method")}</legend>
      ${ns.map(i=>p`<label class="option">
            <input type="radio" name="method" value=${i} ?checked=${i===o} />
            ${r.text(`cleaning.${i}`)}
          </label>`)}
      <label class="option gaskets">
        <input type="checkbox" name="new_gaskets" ?checked=${n?.new_gaskets} />
        ${r.text("cleaning.new_gaskets")}
      </label>
    </fieldset>`}async submit(n){n.preventDefault();let{hass:r,locale:o}=this,i=this.task,s=os(i,new FormData(n.target));this.busy=!0,this.error=void 0;try{let a=o.text(i.old?"log.corrected":`${i.kind}.done`);await new Me(r,o,this.exchanger.device_id).amend(s,a),this.dialog.close()}catch(a){this.error=await be(r,o,a)}finally{this.busy=!1}}};U.styles=[W,Lt,w`
      :host {
        display: contents;
      }
      .gaskets {
        margin-inline-start: 28px;
      }
      fieldset:not(:has([value="opened"]:checked)) .gaskets {
        display: none;
      }
    `],x([S({attribute:!1})],U.prototype,"hass",2),x([S({attribute:!1})],U.prototype,"locale",2),x([S({attribute:!1})],U.prototype,"exchanger",2),x([A()],U.prototype,"task",2),x([A()],U.prototype,"busy",2),x([A()],U.prototype,"error",2),x([ze("dialog")],U.prototype,"dialog",2)});var Mo={};Po(Mo,{define:()=>Eo});function Eo(t){for(let[e,n]of Object.entries(t))customElements.get(e)||customElements.define(e,n)}function Ao(t,e,n){return{type:t,preview:!0,get name(){return te(`picker.${e}`)},get description(){return te(`picker.${e}_description`)},getEntitySuggestion(r,o){let{platform:i,device_id:s}=r.entities[o]??{};return i!==D||!s?null:{config:{type:`custom:${t}`,...n(s)}}}}}var is,ss,Co=f(()=>{"use strict";yr();Pr();oo();xo();V();ne();vo();So();is={"heat-exchanger-season-chart":Ve,"heat-exchanger-boundary-chart":Te,"heat-exchanger-log-dialog":U,"heat-exchanger-actions":O,"heat-exchanger-card":ye,"heat-exchanger-fleet-card":De};ss=customElements.get("heat-exchanger-card");Eo(is);ss||(window.customCards??=[]).push(Ao("heat-exchanger-card","exchanger",t=>({device_id:t})),Ao("heat-exchanger-fleet-card","fleet",()=>({})))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(Co(),Mo)));
